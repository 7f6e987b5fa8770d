// Quotients in lowest terms, with no zero hidden in a constant denominator.
#pragma once

#include "denest/context.h"

namespace surd {

/// Reduces x, and recognizes a constant that is rational in disguise. Throws division_by_zero.
quotient simplified(context& c, const quotient& x);

/// 1/x. Throws division_by_zero, also for a zero in disguise.
quotient invert(context& c, const quotient& x);

/// x over a denominator without radicals, unless that divides zero, as x + sqrt(x^2) does.
quotient rationalized(context& c, const quotient& x);

}  // namespace surd
