// abs, conjugate, real_part, imag_part, csgn and step, which have a value in the tower wherever
// enough is known about their argument.
#pragma once

#include <optional>

#include "field/context.h"
#include "ginac/graph/expression_graph.h"

namespace surd {

/// Whether the node is such a call, of an exact argument.
bool is_transparent(const expression_graph& graph, const node& n);

/// The value of the call whose argument has the value x.
std::optional<quotient> through_function(context& c, const node& n, const quotient& x);

}  // namespace surd
