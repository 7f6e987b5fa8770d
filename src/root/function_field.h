// Factors of sums of algebraic functions, which a gcd that forgets the roots' relations misses.
#pragma once

#include <optional>
#include <vector>

#include "field/polynomials.h"
#include "induction.h"

namespace surd {

struct factored_quotient {
  factorization numerator;  ///< Its unit and its factors are any elements.
  element denominator;      ///< A single term.
};

/// The sum x as a product of several sums, if one is found. `spare` holds variables that no value
/// uses, and grows as more are needed.
std::optional<factored_quotient> factors_over_roots(context& c, const element& x,
                                                    std::vector<atom_id>& spare);

}  // namespace surd
