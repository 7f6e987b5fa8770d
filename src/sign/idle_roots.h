// Roots that are not real only where they are multiplied by zero.
#pragma once

#include "field/context.h"

namespace surd {

/// x written real, if each root in it that is not has a coefficient that vanishes wherever the
/// radicand is negative. So it is with abs(t-1) * sqrt(t-2) on a domain with the isolated point 1.
std::optional<element> with_moduli_under_roots(context& c, const element& x);

}  // namespace surd
