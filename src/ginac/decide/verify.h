// The last check: a result against its input, by certified balls at one point of the domain. Exact
// guards cover the faults that are known, and this is for the others.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// The result, or the input if their values are proved to differ. That is a bug, so it throws
/// std::logic_error instead if the environment has GINAC_DENEST_STRICT. On the formal branch the
/// point is one at which the formal signs hold.
node_id verified(workspace& w, node_id input, node_id result);

}  // namespace surd
