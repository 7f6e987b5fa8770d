// When a result is proved to be as shallow as it can be.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// Whether a theorem shows that the simplified node has no shallower form by real radicals.
bool is_minimal(workspace& w, node_id id);

}  // namespace surd
