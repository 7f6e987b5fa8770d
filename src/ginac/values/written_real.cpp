// Only a new root or a new number can make a real spelling complex.
#include "ginac/values/written_real.h"

#include "ginac/decide/node_signs.h"

namespace surd {

node_id if_still_real(workspace& w, node_id candidate, node_id real) {
  if (candidate == real) return real;
  bool is_new = false;
  bool complex = false;
  const auto visit = [&](const node& n, const auto&) {
    w.limit.charge(50);
    if (!is_new || complex) return true;
    complex = n.is_root ? !signs_if_cheap(w, n.children[0]).within(signs::nonnegative)
                        : n.is == node::kind::number && n.has_imaginary;
    return true;
  };
  uniform_visitor<bool, decltype(every_node), decltype(visit)> walk(w.graph.nodes(), every_node,
                                                                    visit);
  walk(real);
  is_new = true;
  walk(candidate);
  return complex ? real : candidate;
}

}  // namespace surd
