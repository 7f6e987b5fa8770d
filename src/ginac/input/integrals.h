// An integral binds its variable. No assumption about the free symbol of that name reaches the
// integrand, which is therefore a problem of its own, with its own domain.
#pragma once

#include <functional>

#include "ginac/read/workspace.h"

namespace surd {

/// Rewrites an integrand in the workspace of its own domain.
using integrand_pass = std::function<node_id(workspace& inside, node_id integrand)>;

/// The node with the integrands of its outermost integrals rewritten, on the principal branch.
/// The bound variable is real and between the limits if they are real, and otherwise complex.
node_id with_integrands(workspace& w, node_id top, const integrand_pass& pass);

}  // namespace surd
