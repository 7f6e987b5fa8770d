// Rational powers: the way into the tower. A root is denested if it can be, and becomes a new atom
// only if it cannot.
#pragma once

#include "induction.h"

namespace surd {

/// The power e of a product of whole powers. A factor of known sign leaves the root as far as it
/// can, though it may be past recognition once the product is multiplied out.
quotient power_of_product(context& c, const std::vector<std::pair<quotient, std::int64_t>>& factors,
                          fraction e);

/// x^e, for a root that is already known not to denest.
quotient power_as_written(context& c, const quotient& x, fraction e);

/// 1/x as a variable, for a denominator of unknown argument in a radicand or an inequality.
element reciprocal(context& c, const element& x);

/// The modulus of a real x, on the principal branch.
quotient modulus(context& c, const quotient& x);

}  // namespace surd
