// What a polynomial's values modulo one prime prove, for far less than FLINT takes to set up.
#pragma once

#include "arith/budget.h"
#include "arith/polynomial_terms.h"

namespace surd {

/// False if b is proved not to divide a. Otherwise it does, but for a chance of about 2^-30.
bool may_divide(const polynomial& b, const polynomial& a, budget& limit);

/// Whether a, which no variable divides, is proved irreducible as a linear or quadratic polynomial
/// in one of its variables.
bool is_seen_irreducible(const polynomial& a, budget& limit);

}  // namespace surd
