// What is real on radcan's formal branch, where symbols are real and factors have formal signs.
#pragma once

#include "induction.h"

namespace surd {

/// Whether x is proved real, or the branch is formal and x is real there: x*log(y) is, but neither
/// I*Pi*x nor log(1+I*x).
bool counts_as_real(context& c, const quotient& x);

/// The proved signs of x, or else its formal sign if it counts as real. exp(I*x) has none.
signs signs_on_branch(context& c, const element& x);

}  // namespace surd
