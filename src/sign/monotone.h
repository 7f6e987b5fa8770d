// Comparing the values of a monotone function is comparing its arguments.
#pragma once

#include "field/context.h"

namespace surd {

/// An element that has the sign of the real x wherever x is defined, and in which monotone
/// functions have been undone. It is u - v for exp(u) - exp(v), and u*v - 1 for log(u) + log(v).
std::optional<element> with_calls_undone(context& c, const element& x);

}  // namespace surd
