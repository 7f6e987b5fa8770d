// Signs and zeros. For an algebraic constant the answer is exact. With symbols it is what can be
// proved on the whole domain.
#pragma once

#include "induction.h"

namespace surd {

/// -1, 0 or 1, if no other case is left.
std::optional<int> sole_sign(signs found);

/// The complex conjugate of x, whose variables must be real, and none of whose roots may have a
/// negative radicand other than -1.
quotient conjugate(context& c, const element& x);

/// Whether the algebraic x is zero.
bool vanishes(context& c, const element& x);

/// Whether x is safe to cancel: it is not zero on a whole region, as x + sqrt(x^2) is.
bool is_regular(context& c, const element& x);

/// A ball for x^e, given the exact sign of the algebraic x, which settles the side of the cut.
ball principal_power(enclosure& numbers, const element& x, signs sign, fraction e, slong precision);

/// `root` times the root of unity that makes it equal to `principal`, of which it is known that
/// the two algebraic numbers have the same n-th power.
quotient on_branch(context& c, const quotient& root, std::int64_t n,
                   const std::function<ball(slong precision)>& principal);

}  // namespace surd
