// The price of rewriting a tall expression. GiNaC walks down an operand whenever it builds a sum
// or a product, so to build every level anew takes time quadratic in the height.
#pragma once

#include <algorithm>

#include "ginac/read/workspace.h"

namespace surd {

/// For callers that rebuild the whole node several times. Returns the node.
inline node_id charged_for_height(workspace& w, node_id top) {
  node_table<work> heights;
  w.graph.bottom_up(
      top, [&](node_id id) { return heights.has(id); },
      [&](node_id id) {
        work below = 0;
        for (const node_id k : w.graph[id].children) below = std::max(below, heights[k]);
        heights.set(id, below + 1);
      });
  w.limit.charge(50 * heights[top] * heights[top]);
  return top;
}

}  // namespace surd
