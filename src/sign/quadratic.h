// The signs of quadratic polynomials with algebraic coefficients, in any number of real variables.
#pragma once

#include "field/context.h"

namespace surd {

/// Exactly the signs that x takes on all of space.
signs signs_by_squares(context& c, const element& x);

/// Signs that x has where the quadratic condition holds. If that is so strictly somewhere, this
/// finds whether x is one-sided there.
signs signs_by_pencil(context& c, const element& x, const inequality& g);

}  // namespace surd
