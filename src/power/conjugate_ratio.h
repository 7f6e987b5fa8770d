// The power test by the ratio of two conjugates.
#pragma once

#include "field/norm.h"
#include "power/certificate.h"

namespace surd {

/// Decomposes an algebraic gamma of any depth, with no knowledge of the multiplier.
std::optional<decomposition> by_conjugate_ratio(context& c, int depth, const element& gamma,
                                                std::int64_t p, const periods& box);

}  // namespace surd
