// The root in a small real field, from its conjugates in doubles.
#pragma once

#include <optional>

#include "field/monomial_group.h"

namespace surd {

/// Past this degree, the conjugates have too many roots as a rule.
constexpr double largest_rounded_degree = 32;

/// An alpha with alpha^p = x, for an x in the span of a group of depth 1. None is sought if the
/// group is complex, if the conjugates have too many roots, or if doubles are too short.
std::optional<element> root_by_rounding(const tower& atoms, const element& x, std::int64_t p,
                                        const monomial_group& group);

}  // namespace surd
