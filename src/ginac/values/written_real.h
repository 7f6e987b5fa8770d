// Keeps an expression real in every subexpression, as parts and moduli must be.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// `candidate` if it is written real, given that `real` is, and otherwise `real`.
node_id if_still_real(workspace& w, node_id candidate, node_id real);

}  // namespace surd
