// GiNaC expressions as a graph in which equal subexpressions are one node. Nothing here recurses,
// so depth is no danger. Unlike GiNaC's trees, it has the same order and signs in every run.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "ginac/expr/node_store.h"

namespace surd {

class expression_graph : public node_store {
 public:
  node_id insert(const GiNaC::ex& e);

  /// The heads, by fingerprint, of the nodes that GiNaC has evaluated by rules that we do not know.
  std::unordered_set<std::uint64_t> evaluated_heads;

 private:
  /// The opposite of a sum whose first term is negative.
  std::optional<node_id> with_first_term_positive(node_id id);
  node_id with_signs_outside(const GiNaC::ex& e, std::vector<node_id> children);
  node_id intern(const GiNaC::ex& e, node::kind is, std::vector<node_id> children);
  void inherit_flags(node& n) const;
  void measure_power(node& n) const;
  void measure_operation(node& n) const;
  void sort_entries(node& container);
  std::vector<node_id> limits_and_free_symbols(const node& integral) const;

  node_index by_address_;
  /// Keeps those addresses alive. A node's own reference may move when GiNaC finds it a twin.
  GiNaC::exvector anchors_;
  node_index by_structure_;
  std::unordered_map<node_id, node_id> opposites_;
};

}  // namespace surd
