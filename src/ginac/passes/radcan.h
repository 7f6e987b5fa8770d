// The pipeline of radcan.
#pragma once

#include "ginac/input/call_context.h"
#include "ginac/passes/radical_cache.h"

namespace surd {

/// The call's options must have canonical_ranks. Throws limit_reached and division_by_zero.
node_id radcan(call_context& call, node_id input, radical_cache* cache);

}  // namespace surd
