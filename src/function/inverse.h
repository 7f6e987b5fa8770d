// The inverse circular and hyperbolic functions as principal logarithms. The formulas hold for all
// complex arguments, on the cuts too (Kahan, "Branch cuts for complex elementary functions").
#pragma once

#include <vector>

#include "function/arc.h"
#include "function/identities.h"
#include "function/transcendental.h"

namespace surd {

/// coefficient * log(argument).
struct log_term {
  quotient argument;
  fraction coefficient = 1;
  arc range = {};  ///< What is known of the logarithm's imaginary part.
};

/// x times I, or times -I.
inline quotient times_i(const tower& atoms, const quotient& x, int sign = 1) {
  return {atoms.multiply(x.num, root_of_unity({sign, 2})), x.den};
}

/// Whether it is I * f(u) that is a sum of logarithms, rather than f(u).
inline bool is_angle(transcendental f) {
  return f >= transcendental::asin && f <= transcendental::atan2;
}

/// The terms of that sum, with reduced arguments. f is log or an inverse of one argument.
std::vector<log_term> as_logarithms(context& c, const identities& ring, transcendental f,
                                    const quotient& u);
/// The same for atan2(y, x), if x and y are proved real and never both zero.
std::optional<std::vector<log_term>> angle_as_logarithms(context& c, const identities& ring,
                                                         const quotient& y, const quotient& x);

}  // namespace surd
