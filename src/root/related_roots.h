// Roots of symbolic radicands that divide each other. sqrt(1-z^2) is sqrt(1-z) * sqrt(1+z), but it
// is split only if one of those is met as well, so that a root on its own is never factored.
#pragma once

#include <optional>

#include "field/context.h"

namespace surd {

/// f and g with x = f * g whose arguments add, where f is the radicand of a known root. x has the
/// given signs.
std::optional<std::pair<element, element>> split_by_known_roots(context& c, const element& x,
                                                                signs sign);

/// Retires the known roots that split in that way by this one.
void split_known_roots_by(context& c, atom_id root);

}  // namespace surd
