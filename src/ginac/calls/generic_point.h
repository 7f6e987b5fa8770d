// Points at which variables satisfy no relation by chance.
#pragma once

#include "function/log_relations.h"
#include "ginac/read/workspace.h"

namespace surd {

/// Symbols get logarithms of seeded integers, in many sizes and of the signs that they may have.
/// So does a call of unknown value. The points only guide a search, and need not be in the domain.
generic_values generic_point(workspace& w);

}  // namespace surd
