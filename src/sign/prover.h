// Signs that hold on the whole domain.
#pragma once

#include "field/context.h"

namespace surd {

/// For a symbolic x. Exact for an algebraic function under algebraic inequalities, unless the work
/// passes its share of the budget.
signs signs_on_domain(context& c, const element& x);

/// signs_of(), for a caller who wants nothing else: it may take most of the budget, also to learn
/// whether x has a zero.
signs thorough_signs(context& c, const element& x);

}  // namespace surd
