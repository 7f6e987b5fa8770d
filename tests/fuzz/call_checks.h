// What the public functions promise about exponentials, logarithms and trigonometry.
#pragma once

#include "fuzz/checks.h"

namespace fuzz {

/// Checks the planted case of this seed, and prints a line for each broken promise.
void check_calls(std::uint64_t seed, tally& counts);

}  // namespace fuzz
