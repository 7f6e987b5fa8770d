// Quotients in lowest terms, with no zero hidden in a constant denominator.
#pragma once

#include "induction.h"

namespace surd {

/// 1/x. Throws division_by_zero, also for a zero in disguise.
quotient invert(context& c, const quotient& x);

}  // namespace surd
