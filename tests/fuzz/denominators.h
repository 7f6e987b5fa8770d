// Which denominators may keep a radical.
#pragma once

#include <ginac/ginac.h>

#include "support/evaluator.h"

namespace fuzz {

/// Whether no denominator has a radical, apart from the kinds that docs/branches.md lists. `at` is
/// a generic point.
bool is_rationalized(const GiNaC::ex& e, const support::point& at);

}  // namespace fuzz
