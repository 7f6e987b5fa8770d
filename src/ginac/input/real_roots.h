// The option real_roots. Input is rewritten once, and everything after that is principal.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// A node whose principal value is that of `top` with the odd roots of real radicands read as real.
/// The context must take the principal branch. No node has that value until the work is done, so
/// callers must let limit_reached pass. Throws std::domain_error if GiNaC cannot hold the node.
/// The nodes that are `known_real` need no proof.
node_id with_real_roots(workspace& w, node_id top,
                        const std::unordered_set<node_id>& known_real = {});

}  // namespace surd
