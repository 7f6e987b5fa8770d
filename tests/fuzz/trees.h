// Random expression trees, rich in what can be simplified and in what only seems so.
#pragma once

#include <ginac/ginac.h>

#include <optional>

#include "support/random.h"

namespace fuzz {

struct ingredients {
  bool complex;      ///< I, and roots of negative numbers.
  bool inner_calls;  ///< Functions in any sum, and not only at the top.
};

/// A tree over `symbols` with at most four layers of roots. Nothing if the draw has a visible pole
/// or depends on term order.
std::optional<GiNaC::ex> random_tree(support::random_source& random, const GiNaC::lst& symbols,
                                     ingredients allowed);

}  // namespace fuzz
