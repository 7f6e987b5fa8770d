// Common factors of two sums of algebraic functions, by linear algebra.
#pragma once

#include <optional>

#include "field/context.h"

namespace surd {

/// num/den as a quotient of lower degree, if there is one with few enough possible terms.
std::optional<quotient> of_least_degree(context& c, const element& num, const element& den);

}  // namespace surd
