// Writes formulas as expressions.
#pragma once

#include <optional>

#include "ginac/write/element_writer.h"
#include "root/formula.h"

namespace surd {

/// Nothing if GiNaC would change the value of what we build.
std::optional<node_id> write(context& c, expression_graph& graph, const variable_table& variables,
                             const formula& f);

}  // namespace surd
