// Optional work on an answer that is already right.
#pragma once

#include "ginac/passes/denest.h"

namespace surd {

/// What denest makes of the node with a part of the budget. Callers that polish many nodes say how
/// many, so that all of them together take no more than one would.
inline node_id denested_if_cheap(workspace& w, node_id id, double among = 1) {
  const budget::allowance allowed(w.limit, w.limit.remaining() / (8 * among));
  simplifier walk(w, goal::denest);
  const node_id best = walk.simplify(id);
  // A root that was given up is a variable to the reader, which the rest of the call must not see.
  if (walk.reached_limit()) w.values.forget_values();
  return best;
}

}  // namespace surd
