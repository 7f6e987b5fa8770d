// For a real u and an odd q, the real u^(p/q) is sign(u)^p * |u|^(p/q).
#include "ginac/convert/odd_roots.h"

#include "ginac/convert/balls.h"
#include "ginac/convert/rebuild.h"
#include "ginac/graph/excerpt.h"
#include "sign/sign.h"

namespace surd {
namespace {

using GiNaC::ex;

class real_reading {
 public:
  real_reading(context& c, expression_graph& graph, variable_table& variables, reader& values)
      : c_(c), graph_(graph), variables_(variables), values_(values) {}

  node_id of(node_id top) {
    graph_.bottom_up(
        top, [&](node_id id) { return read_.has(id); },
        [&](node_id id) { return graph_[id].has_radical; },
        [&](node_id id) { read_.set(id, graph_[id].has_radical ? rewritten(id) : id); });
    return read_[top];
  }

 private:
  node_id rewritten(node_id id) {
    const node& n = graph_[id];
    c_.limit.charge(100 + 20 * static_cast<work>(n.children.size()));
    std::vector<node_id> children = n.children;
    for (node_id& child : children) child = read_[child];
    if (n.is_root && graph_[children[1]].number().denom().is_odd()) {
      const signs sign = signs_of_node(children[0]);
      if (sign.within(signs::real) && sign.allows(signs::negative)) {
        return real_root(n, children[0], sign);
      }
    }
    if (children == n.children) return id;
    // Elsewhere a refused rebuilding keeps the value. Here it would not.
    const auto built = n.is == node::kind::product ? join(graph_, n.is, children)
                                                   : rebuild(graph_, c_.limit, id, children);
    if (!built || *built == id) cannot_hold(n);
    return *built;
  }

  signs signs_of_node(node_id id) {
    const signs evident = variables_.evident_signs(id);
    if (evident.is_one_sided() || !graph_[id].exact) return evident;
    if (!graph_[id].has_symbol) {
      const ball z = enclose(graph_, c_.limit, id, 128);
      if (z.excludes_reals()) return signs::nonreal;
      if (z.is_real() && z.real_sign() != 0) return signs::of(z.real_sign());
    }
    quotient x = simplified(c_, values_.value(id));
    if (!c_.atoms.is_written_real(x.den)) x = rationalized(c_, x);
    return evident.both(signs_of(c_, x));
  }

  node_id real_root(const node& root, node_id radicand, signs sign) {
    const node& u = graph_[radicand];
    const GiNaC::numeric& exponent = graph_[root.children[1]].number();
    const bool open = sign.allows(signs::positive);
    const ex size = !open             ? -u.expression
                    : u.has_imaginary ? ex(GiNaC::abs(u.expression).hold())
                                      : ex(GiNaC::abs(u.expression));
    const auto power = faithful_power(graph_, c_.limit, graph_.insert(size), exponent, true);
    if (!power) cannot_hold(root);
    if (exponent.numer().is_even()) return graph_.insert(*power);
    return graph_.insert(*power * (open ? ex(GiNaC::csgn(u.expression)) : -1));
  }

  [[noreturn]] static void cannot_hold(const node& n) {
    throw std::domain_error("real_roots: GiNaC would change the value of " + excerpt(n.expression) +
                            " once its roots are real");
  }

  context& c_;
  expression_graph& graph_;
  variable_table& variables_;
  reader& values_;
  node_table<node_id> read_;
};

}  // namespace

node_id with_real_roots(context& c, expression_graph& graph, variable_table& variables,
                        reader& values, node_id top) {
  return real_reading(c, graph, variables, values).of(top);
}

}  // namespace surd
