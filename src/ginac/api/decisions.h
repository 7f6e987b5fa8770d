// Zero tests that look beyond the tower, where functions such as sin(x) have values.
#pragma once

#include <ginac-denest/denest.h>

#include "ginac/read/workspace.h"

namespace surd {

/// Whether the simplified x is zero, for a pivot: false means that it is nonzero for generic values
/// of the symbols. x + sqrt(x^2) is neither, and nor is x where x*y is zero.
std::optional<bool> is_generically_zero(workspace& w, const quotient& x);

}  // namespace surd
