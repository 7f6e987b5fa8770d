// No result depends on the symbols' names, beyond their order, nor on the order of a list.
#pragma once

#include "fuzz/checks.h"

namespace fuzz {

/// For the case that check_case() has for this seed.
void check_order(std::uint64_t seed, tally& counts);

}  // namespace fuzz
