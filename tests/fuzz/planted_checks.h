// What the public functions promise about two spellings that may have one value.
#pragma once

#include "fuzz/checks.h"
#include "fuzz/planted_cases.h"

namespace fuzz {

/// Checks the case of this seed, and prints a line for each broken promise.
void check_planted(const std::string& family, planted_case (*make)(std::uint64_t),
                   std::uint64_t seed, tally& counts);

}  // namespace fuzz
