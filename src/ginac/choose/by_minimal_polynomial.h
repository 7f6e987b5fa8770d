// Denesting by the minimal polynomial, which forgets how a constant was written.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// Below this depth the theory of root/ and power/ is complete for real constants.
inline constexpr int least_solved_depth = 3;

/// A shallower node for a constant of rationals, I and roots, or the node itself. Refuses at once
/// below depth 3 and in large fields, and spends a small part of the budget at most. A real
/// spelling is never traded for a complex one. Throws no limit_reached.
node_id by_minimal_polynomial(workspace& w, node_id id);

}  // namespace surd
