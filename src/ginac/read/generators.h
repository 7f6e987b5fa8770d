// The generators of the field in which an expression lies, in an order that does not depend on
// where they stand in it.
#pragma once

#include <algorithm>
#include <unordered_set>

#include "ginac/expr/node_store.h"

namespace surd {

struct generator_set {
  std::vector<node_id> variables;  ///< The symbols by name, and then the constants such as Pi.
  /// The exact roots in the structural order: level by level, and the short radicands first, so
  /// that sqrt(1+x) is known when sqrt(1-x^2) is met.
  std::vector<node_id> roots;
  std::unordered_set<node_id> irreducible;  ///< The roots that are already known not to denest.
};

/// Those under `top`, as far as the walk `enters`.
template <class Enters>
generator_set collect_generators(const node_store& graph, node_id top, Enters enters) {
  generator_set found;
  graph.for_each_node(top, enters, [&](const node& n) {
    if (n.is == node::kind::opaque && n.children.empty()) found.variables.push_back(n.id);
    if (n.is_root && n.exact && enters(n)) found.roots.push_back(n.id);
  });
  std::ranges::sort(found.variables, graph.structural_order());
  std::ranges::sort(found.roots, graph.structural_order());
  return found;
}

inline generator_set collect_generators(const node_store& graph, node_id top) {
  return collect_generators(graph, top, every_node);
}

}  // namespace surd
