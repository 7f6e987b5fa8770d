// Points that are certified to meet the assumptions as they were written.
#pragma once

#include "ginac/expr/balls.h"
#include "ginac/read/workspace.h"

namespace surd {

/// Seeded values for all symbols, as generic as the domain allows. The domain is a product of parts
/// that share no symbol, and a symbol has the whole plane as its value if no point of its part is
/// known. The values are valid as long as the workspace.
std::optional<symbol_values> point_of_domain(workspace& w, slong precision, int attempt);

/// Likewise a point at which every formal sign that has been taken holds. Its values may be huge.
std::optional<symbol_values> formal_point(workspace& w, slong precision);

}  // namespace surd
