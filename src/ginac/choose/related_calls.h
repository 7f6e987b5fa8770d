// What denest gains from the relations among exponentials, logarithms, symbolic powers and the
// circular and hyperbolic functions.
#pragma once

#include <vector>

#include "ginac/read/workspace.h"

namespace surd {

/// Other spellings of an exact node's principal value, in its own functions and with no new pole,
/// the best first. None if its calls are unrelated. Throws limit_reached and division_by_zero.
std::vector<node_id> spellings_by_function_relations(workspace& w, node_id id);

/// The best of those if it is better than the node, and a quarter of the remaining work finds it.
node_id shortened_by_function_relations(workspace& w, node_id id);

}  // namespace surd
