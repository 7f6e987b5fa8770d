// From gamma = b * alpha^p to gamma^e = b^e * alpha^(p*e), which leaves a smaller index on alpha.
// Algebra gives that up to a root of unity. Balls pick it for a constant, and signs for a function.
#pragma once

#include <optional>

#include "field/context.h"

namespace surd {

/// gamma^e, if gamma decomposes for a prime of e's index and the branch can be certified. gamma
/// has the given signs, and is a factor that split() leaves whole.
std::optional<quotient> denested_power(context& c, const element& gamma, signs sign, fraction e);

}  // namespace surd
