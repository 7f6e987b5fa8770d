// The two ways to write a complex constant with real radicals.
#pragma once

#include <optional>

#include "induction.h"

namespace surd {

struct rectangular {
  quotient real;
  quotient imaginary;
};

/// The parts of an algebraic x, if they are found in real radicals of at most this depth.
std::optional<rectangular> rectangular_form(context& c, const element& x, int depth);

/// An algebraic x as a real element times one root of unity, if it is found to be one.
std::optional<element> polar_form(context& c, const element& x);

}  // namespace surd
