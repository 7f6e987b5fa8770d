// What the functions for exact values promise: parts, real roots, radicals and polynomials.
#pragma once

#include <cstdint>

#include "fuzz/checks.h"

namespace fuzz {

/// Checks the case of this seed, and prints a line for each broken promise.
void check_values(std::uint64_t seed, tally& counts);

}  // namespace fuzz
