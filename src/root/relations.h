// What the relations among nested roots say about a quotient. The rest is in induction.h.
#pragma once

#include "induction.h"

namespace surd {

/// The reduced x as a monomial times something shallower than its nested denominator. Over one
/// set of representatives, x is shallower exactly when its two coefficient vectors are
/// proportional, so no norm is needed.
std::optional<quotient> as_single_term(context& c, const quotient& x);

}  // namespace surd
