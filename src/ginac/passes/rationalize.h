// The pipeline of rationalize.
#pragma once

#include "ginac/input/call_context.h"

namespace surd {

/// Throws limit_reached if a limit keeps a radical in a denominator.
node_id rationalize(call_context& call, node_id input);

}  // namespace surd
