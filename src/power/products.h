// The exact test of whether a product or a ratio of nested roots denests.
#pragma once

#include "induction.h"

namespace surd {

/// m as a shallower element, for atoms of one depth.
std::optional<quotient> denested_product(context& c, const monomial& m);

/// m as a shallower multiple of `other`.
std::optional<quotient> as_multiple(context& c, const monomial& m, const monomial& other);

}  // namespace surd
