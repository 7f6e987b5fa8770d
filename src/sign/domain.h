// The domain of the symbols, and signs that hold on all of it.
#pragma once

#include "field/context.h"

namespace surd {

/// Restricts the domain to where x is real with a sign in `allowed`, which is positive or
/// nonnegative, and where its roots are real. Its variables must already be marked real.
/// Returns false if x holds a constant that is not real.
bool assume(context& c, const quotient& x, signs allowed);

/// Draws the consequences of the assumptions for each variable. Returns false if they are found
/// to contradict each other.
bool settle_domain(context& c);

/// For a symbolic x. In one variable the answer is exact.
signs signs_on_domain(context& c, const element& x);

}  // namespace surd
