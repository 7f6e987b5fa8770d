// Ball arithmetic over the graph, children first.
#include "ginac/convert/balls.h"

#include "ginac/convert/elementary.h"
#include "ginac/graph/numbers.h"

namespace surd {
namespace {

ball enclose_rational(const GiNaC::numeric& q, slong precision) {
  return ball(to_integer(q.numer()), precision) / ball(to_integer(q.denom()), precision);
}

ball enclose_constant(const GiNaC::ex& e, slong precision) {
  const auto compute = e.is_equal(GiNaC::Pi)        ? arb_const_pi
                       : e.is_equal(GiNaC::Euler)   ? arb_const_euler
                       : e.is_equal(GiNaC::Catalan) ? arb_const_catalan
                                                    : nullptr;
  if (compute == nullptr) return ball::unknown(precision);
  ball z(precision);
  compute(acb_realref(z.raw()), precision);
  return z;
}

ball enclose_opaque(const node& n, const std::vector<const ball*>& operands, slong precision,
                    const symbol_values& point) {
  if (GiNaC::is_a<GiNaC::constant>(n.expression)) return enclose_constant(n.expression, precision);
  if (GiNaC::is_a<GiNaC::symbol>(n.expression) && point) return point(n);
  ball z(precision);
  if (n.is_power()) {
    acb_pow(z.raw(), operands[0]->raw(), operands[1]->raw(), precision);
  } else if (const elementary_function* f = find_elementary(n.expression)) {
    f->enclose(z.raw(), operands[0]->raw(), precision);
  } else {
    z = ball::unknown(precision);
  }
  return z;
}

ball enclose_node(const node& n, const std::vector<const ball*>& operands, slong precision,
                  const symbol_values& point) {
  if (!n.exact) return ball::unknown(precision);
  if (n.is == node::kind::number) {
    const ball real = enclose_rational(n.number().real(), precision);
    if (!n.has_imaginary) return real;
    return real + ball::unity({1, 2}, precision) * enclose_rational(n.number().imag(), precision);
  }
  if (n.is == node::kind::power && n.exponent) return pow(*operands[0], *n.exponent);
  if (n.is != node::kind::sum && n.is != node::kind::product) {
    return enclose_opaque(n, operands, precision, point);
  }
  const bool sum = n.is == node::kind::sum;
  ball total(sum ? 0 : 1, precision);
  for (const ball* z : operands) total = sum ? std::move(total) + *z : std::move(total) * *z;
  return total;
}

}  // namespace

ball enclose(const expression_graph& graph, budget& limit, node_id id, slong precision,
             const symbol_values& point) {
  std::unordered_map<node_id, ball> known;
  graph.bottom_up(
      id, [&](node_id k) { return known.contains(k); }, [](node_id) { return true; },
      [&](node_id k) {
        const node& n = graph[k];
        const bool plain = n.is_arithmetic() && n.is != node::kind::power;
        limit.charge(200 + ball_work(precision) *
                               (plain ? 2 + static_cast<work>(n.children.size()) : 100));
        std::vector<const ball*> operands;
        for (const node_id child : n.children) operands.push_back(&known.at(child));
        known.emplace(k, enclose_node(n, operands, precision, point));
      });
  return known.at(id);
}

}  // namespace surd
