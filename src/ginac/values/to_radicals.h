// Rewrites the calls whose values are algebraic as radicals.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

enum class radicals {
  real,  ///< A call stays unless real radicals are found for it within a part of the budget.
  any    ///< Failing those it gets roots of unity. Throws limit_reached.
};

node_id in_radicals(workspace& w, node_id top, radicals allowed);

}  // namespace surd
