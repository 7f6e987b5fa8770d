// The power test for sparse sums.
#pragma once

#include "power/certificate.h"

namespace surd {

/// Decomposes gamma if one of its deepest atoms occurs in just one term of alpha. The cost is
/// polynomial in the number of terms, whatever the field's degree.
std::optional<decomposition> by_lone_generator(context& c, int depth, const element& gamma,
                                               std::int64_t p);

}  // namespace surd
