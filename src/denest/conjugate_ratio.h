#pragma once

#include "denest/decomposition.h"
#include "field/norm.h"

namespace surd {

/// Decomposes an algebraic gamma of any depth, with no knowledge of the multiplier.
std::optional<decomposition> by_conjugate_ratio(context& c, int depth, const element& gamma,
                                                std::int64_t p, const periods& box);

}  // namespace surd
