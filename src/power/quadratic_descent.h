// The square test by norms.
#pragma once

#include "field/norm.h"
#include "power/certificate.h"

namespace surd {

/// Decides gamma = b * alpha^2, if one of the periods of gamma's deepest atoms is even.
std::optional<decomposition> by_quadratic_descent(context& c, int depth, const element& gamma,
                                                  const periods& box);

}  // namespace surd
