// The pipeline of denest.
#pragma once

#include "ginac/expr/objective.h"
#include "ginac/input/call_context.h"
#include "ginac/passes/radical_cache.h"

namespace surd {

/// The best spelling found, each run in a fresh field. A limit leaves a part as it is, and counts
/// as an omission of the call's budget.
node_id denest(call_context& call, node_id input, const objective& goal,
               radical_cache* cache = nullptr);

/// The same in the field of a function that denests on its way.
node_id denested(workspace& w, node_id input);

/// Optional work on an answer that is already right. Callers that denest many nodes say how many,
/// so that all of them together take no more than one would.
node_id denested_if_cheap(workspace& w, node_id input, double among = 1);

}  // namespace surd
