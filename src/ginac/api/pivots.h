// For the functions that divide by what may be zero.
#pragma once

#include "ginac/passes/denest.h"
#include "ginac/read/field_builder.h"
#include "solve/elimination.h"

namespace surd {

/// What `solve` makes of the node, in its field. If a pivot stays undecided, it gets the denested
/// node instead, in which calls with equal arguments are one variable.
template <class Solve>
auto with_pivots_decided(workspace& w, node_id id, Solve solve) {
  try {
    return in_field_of(w, id, [&] { return solve(id); });
  } catch (const undecided_pivot&) {
    const node_id simpler = denested(w, id);
    if (simpler == id) throw;
    return in_field_of(w, simpler, [&] { return solve(simpler); });
  }
}

}  // namespace surd
