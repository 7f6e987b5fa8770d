// The power test by the ratios of conjugates, at any depth and with no knowledge of the multiplier.
#pragma once

#include "power/certificate.h"

namespace surd {

/// Looks for alpha among the monomials of gamma, for as long as that is much cheaper than one
/// lattice of the rival dimension.
std::optional<decomposition> by_sparse_ratio(context& c, int depth, const element& gamma,
                                             std::int64_t p, double rival);

/// Looks for alpha in the whole of gamma's field, with no power of a variable that gamma lacks.
std::optional<decomposition> by_conjugate_ratio(context& c, int depth, const element& gamma,
                                                std::int64_t p);

}  // namespace surd
