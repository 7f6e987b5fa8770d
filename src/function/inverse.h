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

/// Whether it is I * f(u) that is a sum of logarithms, rather than f(u).
inline bool is_angle(transcendental f) {
  return f >= transcendental::asin && f <= transcendental::atan;
}

/// The terms of that sum, with reduced arguments. f is log or an inverse function.
std::vector<log_term> as_logarithms(context& c, const identities& ring, transcendental f,
                                    const quotient& u);

}  // namespace surd
