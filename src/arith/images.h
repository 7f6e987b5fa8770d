// What a polynomial's values modulo one prime prove, for far less than FLINT takes to set up.
#pragma once

#include "arith/budget.h"
#include "arith/polynomial_terms.h"

namespace surd {

/// False if b is proved not to divide a. Otherwise it does, but for a chance of about 2^-30.
bool may_divide(const polynomial& b, const polynomial& a, budget& limit);

/// For each variable, a bound on the degree of gcd(a, b) that is nearly always attained.
std::vector<ulong> gcd_degrees(const polynomial& a, const polynomial& b, budget& limit);

/// An estimate from above of the number of terms of gcd(a, b), which is known to be `most` or less.
double gcd_terms(const polynomial& a, const polynomial& b, double most, budget& limit);

/// Whether a, which no variable divides, is proved irreducible as a linear or quadratic polynomial
/// in one of its variables.
bool is_seen_irreducible(const polynomial& a, budget& limit);

}  // namespace surd
