// Minimal polynomials over the rationals.
#pragma once

#include <vector>

#include "induction.h"

namespace surd {

/// For a simplified algebraic x: primitive, with a positive leading coefficient, from the constant
/// term up.
std::vector<integer> minimal_polynomial(context& c, const quotient& x);

}  // namespace surd
