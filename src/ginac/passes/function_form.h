// radcan's form for exponentials, logarithms and symbolic powers: all of them over one basis.
#pragma once

#include "ginac/passes/canonical_visitor.h"

namespace surd {

/// The node over one basis. It is the node itself if its calls are that basis already. Sines and
/// their kin stay, except in a part from which they all cancel.
node_id over_function_basis(workspace& w, node_id top, canonical_visitor& radicals);

}  // namespace surd
