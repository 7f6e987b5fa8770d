// Which denominators may keep a radical.
#pragma once

#include <ginac/ginac.h>

#include "support/evaluator.h"

namespace fuzz {

/// Whether no denominator has a radical, apart from two kinds that cannot be removed: x^(-1/2),
/// which GiNaC makes of sqrt(x)/x, and zero divisors such as x+sqrt(x^2). `at` is a generic point.
bool is_rationalized(const GiNaC::ex& e, const support::point& at);

}  // namespace fuzz
