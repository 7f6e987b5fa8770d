// Elements as polynomials: gcds, contents and factors. Radicals count as further variables, with
// their relations forgotten (Caviness and Fateman's second phase).
#pragma once

#include "arith/polynomial.h"
#include "field/tower.h"

namespace surd {

struct common_factor {
  element divisor;
  element first;   ///< a / divisor
  element second;  ///< b / divisor
};

/// The gcd, up to a rational, of two nonzero elements.
common_factor gcd(const tower& atoms, const element& a, const element& b);

/// a / b for a nonzero a and a b that is not rational, if the division is exact.
std::optional<element> exact_quotient(const tower& atoms, const element& a, const element& b);

struct content_split {
  element content;    ///< A polynomial in the variables, with rational coefficients.
  element primitive;  ///< Its components over the radicals are coprime integer polynomials.
};

/// For x != 0. A rational content is positive.
content_split split_content(const tower& atoms, const element& x);

/// The fractional powers of polynomial atoms that divide x's primitive part, as sqrt(x) does
/// x + sqrt(x).
monomial fractional_content(const tower& atoms, const element& x);
/// A primitive multiple of x that has none.
element without_fractional_content(const tower& atoms, const element& x);

/// The sign of the leading coefficient, with the variables in the order of their ranks.
int orientation(const tower& atoms, const element& x);

struct factorization {
  element unit;                                           ///< A rational.
  std::vector<std::pair<element, std::int64_t>> factors;  ///< Primitive, with orientation 1.
};

/// For a nonzero polynomial in the variables.
factorization factor(const tower& atoms, const element& f, factoring kind);

/// The highest total degree in the variables.
double total_degree(const element& x);

/// Orders the multiples of a root from the leanest up.
inline auto bulk_of(const element& x) { return std::tuple(x.size(), total_degree(x), x.bits()); }

}  // namespace surd
