// Where on a domain radcan takes its formal branch.
#pragma once

#include <optional>

#include "ginac/read/workspace.h"

namespace surd {

/// The options, with each open factor under the node's innermost roots assumed positive, as it is
/// without assumptions. Nothing if the formal signs are those anyway, or if no point of that region
/// is known.
std::optional<settings> region_of_leading_signs(const settings& options, budget& limit,
                                                expression_graph& graph, node_id top);

}  // namespace surd
