// Reads the caller's inequalities into the domain.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// Restricts the domain of a new workspace. Throws std::invalid_argument and limit_reached.
void read_assumptions(workspace& w);

}  // namespace surd
