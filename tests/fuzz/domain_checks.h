// What the public functions promise on a domain with borders.
#pragma once

#include <cstdint>

#include "fuzz/checks.h"

namespace fuzz {

/// Prints a line for each broken promise.
void check_domain_case(std::uint64_t seed, tally& counts);

}  // namespace fuzz
