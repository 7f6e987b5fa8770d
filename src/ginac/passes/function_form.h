// radcan's form for exponentials, logarithms and symbolic powers: all of them over one basis.
#pragma once

#include <functional>
#include <optional>

#include "ginac/read/workspace.h"

namespace surd {

/// Writes a value in radcan's form for radicals.
using canonical_writer = std::function<std::optional<node_id>(const quotient&)>;

/// The node over one basis. It is the node itself if its calls are that basis already. Sines and
/// their kin stay, except in a part from which they all cancel.
node_id over_function_basis(workspace& w, node_id top, const canonical_writer& write);

}  // namespace surd
