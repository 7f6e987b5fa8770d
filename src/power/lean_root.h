// gamma = b * alpha^p fixes alpha only up to a shallower factor. A needless one swells the answer,
// and with symbols its open sign can hide the branch.
#pragma once

#include "power/certificate.h"

namespace surd {

/// The same decomposition, with as much of that factor moved to b as is cheap to find.
decomposition with_lean_root(context& c, const element& gamma, decomposition parts, std::int64_t p);

}  // namespace surd
