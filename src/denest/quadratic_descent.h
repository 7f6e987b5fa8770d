#pragma once

#include "denest/decomposition.h"
#include "field/norm.h"

namespace surd {

/// Decides gamma = b * alpha^2, if one of the periods of gamma's deepest atoms is even.
std::optional<decomposition> by_quadratic_descent(context& c, int depth, const element& gamma,
                                                  const periods& box);

}  // namespace surd
