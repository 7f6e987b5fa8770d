// abs, conjugate, real_part, imag_part, csgn and step, which have a value in the tower wherever
// enough is known about their argument.
#pragma once

#include <optional>

#include "field/context.h"
#include "ginac/expr/expression_graph.h"

namespace surd {

/// The value of the call whose argument has the value x.
std::optional<quotient> part_function_value(context& c, const node& n, const quotient& x);

}  // namespace surd
