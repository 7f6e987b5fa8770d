// A base is nonzero if each factor is proved so, or divides a denominator or a logarithm's
// argument.
#include "ginac/calls/vanishing_bases.h"

#include "field/polynomials.h"
#include "function/formal_reals.h"

namespace surd {

vanishing_bases::vanishing_bases(workspace& w, node_id top, const call_survey& calls)
    : w_(w), has_power_(calls.any([&](node_id id) {
        return w.graph[id].is_power() && w.graph[w.graph[id].children[0]].has_symbol;
      })) {
  if (!has_power_) return;
  const auto is_open = [&](const node& n) {
    return n.is_arithmetic() || n.is_power() || callee_of(n.expression);
  };
  w.graph.for_each_node(top, is_open, [&](const node& n) {
    w.limit.charge(100);
    const bool divides = n.is_power() && n.exact &&
                         w.variables.evident_signs(n.children[1]).within(signs::nonpositive);
    if (divides || function_of(w.graph, n) == transcendental::log) exclude(n.children[0]);
  });
}

void vanishing_bases::exclude(node_id id) {
  const node& n = w_.graph[id];
  if (!n.has_symbol || !n.exact || !excluded_.insert(id).second) return;
  if (n.is == node::kind::product) {
    for (const node_id factor : n.children) exclude(factor);
  } else if (n.is_power()) {
    exclude(n.children[0]);
  } else {
    in_order_.push_back(id);
  }
}

bool vanishing_bases::may_vanish(node_id argument, const quotient& value) {
  context& c = w_.field;
  if (!has_power_ || !w_.graph[argument].has_symbol || excluded_.contains(argument) ||
      !signs_on_branch(c, value.num).allows(signs::zero)) {
    return false;
  }
  element rest = w_.values.value(argument).num;
  for (const node_id id : in_order_) {
    const element nonzero = w_.values.value(id).num;
    while (!rest.is_rational() && !nonzero.is_zero()) {
      common_factor shared = gcd(c.atoms, rest, nonzero);
      if (shared.divisor.is_rational()) break;
      rest = std::move(shared.first);
    }
  }
  return signs_of(c, rest).allows(signs::zero);
}

}  // namespace surd
