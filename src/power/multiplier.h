// The power test by characters and a lattice.
#pragma once

#include "power/certificate.h"

namespace surd {

struct multiplier_search {
  std::optional<decomposition> found;
  bool refuted = false;  ///< No decomposition exists.
};

/// For an algebraic gamma of depth 1. It can fail to decide only if a radicand is not factored, or
/// if the caller `has_descent` by norms, and that would be faster.
multiplier_search by_multiplier(context& c, const element& gamma, std::int64_t p, bool has_descent);

}  // namespace surd
