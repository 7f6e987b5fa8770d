// What the relations among calls prove about a value, on the principal branch.
#pragma once

#include <optional>

#include "ginac/read/workspace.h"

namespace surd {

/// The signs of an exact node on the domain. Any, at once, if it holds no call. A search that half
/// of the remaining work cannot pay for counts as an omission. Throws division_by_zero.
signs signs_by_function_relations(workspace& w, node_id id);

/// The reduced value of an exact node, if the relations leave no call in it: cos(Pi/8), and
/// exp(log(x)/2), but not cos(1). An angle becomes a root of unity, and half the arctangent of a
/// real u becomes a root of 1 + I*u. Throws limit_reached and division_by_zero.
std::optional<quotient> algebraic_value(workspace& w, node_id id);

}  // namespace surd
