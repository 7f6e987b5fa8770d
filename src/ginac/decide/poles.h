// Putting a solution back into its equation.
#pragma once

#include <unordered_map>

#include "ginac/read/workspace.h"

namespace surd {

/// A value for each of some symbols.
using assignment = std::unordered_map<node_id, node_id>;

/// Nothing if GiNaC cannot safely hold the result. Throws GiNaC::pole_error.
std::optional<node_id> substituted(workspace& w, node_id top, const assignment& values);

/// Whether a denominator or the argument of a logarithm is zero at these values, if that can be
/// decided. (x^2-1)/(x-1) has a pole at 1, though its value in the field is x+1.
std::optional<bool> has_pole_at(workspace& w, node_id top, const assignment& values);

}  // namespace surd
