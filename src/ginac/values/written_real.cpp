// Only a new root or a new number can make a real spelling complex.
#include "ginac/values/written_real.h"

#include "ginac/calls/function_values.h"
#include "ginac/choose/rationing.h"
#include "ginac/expr/balls.h"
#include "sign/sign.h"

namespace surd {

signs signs_of_node(workspace& w, node_id id) {
  signs found = w.variables.evident_signs(id);
  if (found.is_one_sided() && !found.allows(signs::zero)) return found;
  if (!w.graph[id].has_symbol) {
    const ball z = enclose(w.graph, w.limit, id, 128);
    if (z.excludes_reals()) return signs::nonreal;
    if (z.is_real() && z.real_sign() != 0) return signs::of(z.real_sign());
  }
  rationing(w.limit).attempt(portion::trial, [&] {
    quotient x = simplified(w.field, w.values.value(id));
    if (!w.field.atoms.is_written_real(x.den)) x = rationalized(w.field, x);
    found = found.both(signs_of(w.field, x));
    if (!found.is_one_sided()) found = found.both(signs_by_function_relations(w, id));
  });
  return found;
}

node_id if_still_real(workspace& w, node_id candidate, node_id real) {
  if (candidate == real) return real;
  const expression_graph& graph = w.graph;
  node_table<bool> seen;
  bool complex = false;
  for (const node_id top : {real, candidate}) {
    graph.bottom_up(
        top, [&](node_id id) { return seen.has(id); },
        [&](node_id id) {
          w.limit.charge(50);
          seen.set(id, true);
          const node& n = graph[id];
          if (top == real || complex) return;
          complex = n.is_root ? !signs_of_node(w, n.children[0]).within(signs::nonnegative)
                              : n.is == node::kind::number && n.has_imaginary;
        });
  }
  return complex ? real : candidate;
}

}  // namespace surd
