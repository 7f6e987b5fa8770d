// The power test over a function field.
#pragma once

#include "power/certificate.h"

namespace surd {

/// Decomposes a gamma of depth 1 over a function field, for any p (Dokmeci §5).
std::optional<decomposition> by_logarithmic_derivative(context& c, const element& gamma,
                                                       std::int64_t p);

}  // namespace surd
