// The signs that radcan gives to polynomials whose sign is open. They all hold at one point of the
// domain, which depends on the assumptions alone.
#pragma once

#include "sign/point.h"

namespace surd {

/// Positive or negative, if the branch is formal and x is a polynomial in the variables whose
/// constant coefficients are free of roots of unity. Nothing, too, where no such point is known.
std::optional<signs> formal_sign(context& c, const element& x);

const std::unordered_map<element, signs, element_hash>& formal_signs_taken(context& c);

/// Whether the polynomial x plainly gets the sign of its leading term, and that is positive.
bool is_formally_positive(context& c, const element& x);

/// A point at which balls show that every formal sign taken so far holds.
std::optional<point> point_of_formal_signs(context& c);

}  // namespace surd
