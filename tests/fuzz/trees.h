// Random expression trees, rich in what can be simplified and in what only seems so.
#pragma once

#include <ginac/ginac.h>

#include <optional>

#include "support/random.h"

namespace fuzz {

/// A tree over `symbols` with at most four layers of roots; I and roots of negative numbers are
/// planted only if `complex`. Nothing if the draw has a visible pole or depends on term order.
std::optional<GiNaC::ex> random_tree(support::random_source& random, const GiNaC::lst& symbols,
                                     bool complex);

}  // namespace fuzz
