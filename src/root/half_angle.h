// Towers of square roots among the roots of unity of high order.
#pragma once

#include <optional>

#include "field/context.h"

namespace surd {

/// The nested monomial m, if some of its square roots can be written by the powers of (-1)^(1/n)
/// and unnested radicals.
std::optional<element> by_half_angles(context& c, const monomial& m, std::int64_t n);

}  // namespace surd
