// Keeps an expression real in every subexpression, as parts and moduli must be.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// The signs that a small part of the budget proves, with the relations among calls.
signs signs_of_node(workspace& w, node_id id);

/// `candidate` if it is written real, given that `real` is, and otherwise `real`.
node_id if_still_real(workspace& w, node_id candidate, node_id real);

}  // namespace surd
