// Resultants and discriminants of multivariate polynomials.
#pragma once

#include "arith/polynomial.h"

namespace surd {

/// With respect to a variable that both hold. Empty if it is zero.
polynomial resultant(const polynomial& a, const polynomial& b, std::size_t variable, budget& limit);

/// For a polynomial of degree 2 or more in the variable. Empty if it is zero.
polynomial discriminant(const polynomial& a, std::size_t variable, budget& limit);

}  // namespace surd
