// What follows from all the assumptions together.
#pragma once

#include "field/context.h"

namespace surd {

/// Draws the consequences of the assumptions for each variable. Returns false if they are found to
/// contradict each other.
bool settle_domain(context& c);

}  // namespace surd
