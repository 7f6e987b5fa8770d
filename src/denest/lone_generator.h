#pragma once

#include "denest/decomposition.h"

namespace surd {

/// Decomposes a gamma of depth 1 if some atom occurs in just one term of alpha. The cost is
/// polynomial in the number of terms, whatever the field's degree.
std::optional<decomposition> by_lone_generator(context& c, const element& gamma, std::int64_t p);

}  // namespace surd
