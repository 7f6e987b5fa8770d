// Optional work on an answer that is already right.
#pragma once

#include "ginac/simplify/simplifier.h"

namespace surd {

/// What denest makes of the node with a part of the budget. Callers that polish many nodes say how
/// many, so that all of them together take no more than one would.
inline node_id polished(workspace& w, node_id id, double among = 1) {
  const budget::allowance allowed(w.limit, w.limit.remaining() / (8 * among));
  return simplifier(w, goal::denest).simplify(id);
}

}  // namespace surd
