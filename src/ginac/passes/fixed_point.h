// Why a second call changes nothing. A run of a pipeline is a function of its input alone, but its
// result can have other generators, and GiNaC's evaluation can expose more to do. So a call returns
// a fixed point of that function.
#pragma once

#include <algorithm>

#include "arith/budget.h"
#include "ginac/expr/objective.h"

namespace surd {

/// Applies `run` until its result repeats, or is known to be final. Of a cycle it gives the best
/// member, which then leads back to itself. Only the first run may end the call by a limit.
template <class Run, class IsFinal>
node_id fixed_point(const node_store& graph, budget& limit, const objective& goal, node_id input,
                    Run run, IsFinal is_final) {
  const auto are_equal = [&](node_id a, node_id b) {
    return !graph.precedes(a, b) && !graph.precedes(b, a);
  };
  std::vector<node_id> seen{input};
  for (node_id next = run(input);;) {
    const auto first = std::ranges::find_if(seen, [&](node_id id) { return are_equal(id, next); });
    if (first != seen.end()) {
      return *std::min_element(first, seen.end(),
                               [&](node_id a, node_id b) { return goal.precedes(graph, a, b); });
    }
    seen.push_back(next);
    if (is_final(next) || limit.remaining() == 0 ||
        !limit.try_with(effort::most, [&] { next = run(next); })) {
      return next;
    }
  }
}

}  // namespace surd
