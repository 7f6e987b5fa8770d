// Several roots and a constant factor as one root, which is sometimes the shorter spelling:
// sqrt(2)*sqrt(1+sqrt(2)) as sqrt(2+2*sqrt(2)).
#pragma once

#include <optional>

#include "field/context.h"

namespace surd {

/// coefficient * outside * radicand^(1/index).
struct joined_root {
  element coefficient;  ///< A rational.
  monomial outside;
  element radicand;
  std::int64_t index;
  bool nonnegative;  ///< The radicand is known to be.
};

/// m * factor in that form, if it keeps the branch and the radicand stays small.
std::optional<joined_root> join_roots(context& c, const monomial& m, const element& factor);

}  // namespace surd
