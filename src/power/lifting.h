// The root in a large cyclic field, from an inert prime.
#pragma once

#include "power/certificate.h"

namespace surd {

/// Decomposes an algebraic gamma of depth 1, if one radical generates the ratios of its terms. The
/// cost is about quadratic in the field's degree.
std::optional<decomposition> by_lifting(context& c, const element& gamma, std::int64_t p);

}  // namespace surd
