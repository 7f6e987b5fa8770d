// Ball arithmetic over the graph, children first.
#include "ginac/expr/balls.h"

#include "ginac/expr/elementary.h"
#include "ginac/expr/numbers.h"

namespace surd {
namespace {

ball enclose_rational(const GiNaC::numeric& q, slong precision) {
  if (q.is_integer()) return {to_integer(q), precision};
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

}  // namespace

bool has_enclosure(const node& n) {
  return n.is_power() || GiNaC::is_a<GiNaC::constant>(n.expression) ||
         find_elementary(n.expression) != nullptr || is_ex_the_function(n.expression, GiNaC::atan2);
}

ball node_balls::of_opaque(node_id id) {
  const node& n = graph_[id];
  if (GiNaC::is_a<GiNaC::constant>(n.expression)) return enclose_constant(n.expression, precision_);
  if (GiNaC::is_a<GiNaC::symbol>(n.expression) && point_) return point_(n);
  ball z(precision_);
  if (n.is_power()) {
    acb_pow(z.raw(), operands_[0]->raw(), operands_[1]->raw(), precision_);
  } else if (const elementary_function* f = find_elementary(n.expression)) {
    f->enclose(z.raw(), operands_[0]->raw(), precision_);
  } else if (is_ex_the_function(n.expression, GiNaC::atan2)) {
    if (!operands_[0]->is_real() || !operands_[1]->is_real()) return ball::unknown(precision_);
    arb_atan2(acb_realref(z.raw()), acb_realref(operands_[0]->raw()),
              acb_realref(operands_[1]->raw()), precision_);
  } else {
    z = of_unknown(id);
  }
  return z;
}

ball node_balls::of_operands(node_id id) {
  const node& n = graph_[id];
  if (n.is == node::kind::foreign || (n.is == node::kind::number && !n.exact)) {
    return of_unknown(id);
  }
  if (n.is == node::kind::number) {
    if (!n.has_imaginary) return enclose_rational(n.number(), precision_);
    ball z = enclose_rational(n.number().imag(), precision_);
    acb_mul_onei(z.raw(), z.raw());
    return std::move(z) + enclose_rational(n.number().real(), precision_);
  }
  if (n.is == node::kind::power && n.exponent) return pow(*operands_[0], *n.exponent);
  if (n.is != node::kind::sum && n.is != node::kind::product) return of_opaque(id);
  ball total = *operands_[0];
  for (std::size_t i = 1; i < operands_.size(); ++i) {
    n.is == node::kind::sum ? total += *operands_[i] : total *= *operands_[i];
  }
  return total;
}

const ball& node_balls::operator[](node_id top) {
  graph_.bottom_up(
      top, [&](node_id id) { return known_.has(id); },
      [&](node_id id) {
        const node& n = graph_[id];
        const bool plain = n.is_arithmetic() && n.is != node::kind::power;
        limit_.charge(200 + ball_work(precision_) *
                                (plain ? 2 + static_cast<work>(n.children.size()) : 100));
        operands_.clear();
        for (const node_id child : n.children) operands_.push_back(&known_[child]);
        known_.set(id, of_operands(id));
      });
  return known_[top];
}

}  // namespace surd
