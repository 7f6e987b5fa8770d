// The price of rewriting a tall expression. GiNaC walks down an operand whenever it builds a sum
// or a product, so to build every level anew takes time quadratic in the height.
#pragma once

#include <algorithm>

#include "arith/budget.h"
#include "ginac/expr/node_store.h"

namespace surd {

/// For callers that rebuild the whole node several times.
inline void charge_for_height(const node_store& graph, budget& limit, node_id top) {
  const work height = graph.fold<work>(top, every_node, [](const node& n, const auto& heights) {
    work below = 0;
    for (const node_id id : n.children) below = std::max(below, heights[id]);
    return below + 1;
  });
  limit.charge(50 * height * height);
}

}  // namespace surd
