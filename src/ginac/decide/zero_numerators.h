// The stage of the zero test for large sums of fractions in symbols, such as mixed partials. Their
// value takes a gcd for each sum. Their numerator over a common denominator takes none.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// The node with 0 for each such sum with radicals whose numerator is zero. The field must not be
/// in use, since the roots of those sums are adjoined to it.
node_id without_zero_numerators(workspace& w, node_id top);

}  // namespace surd
