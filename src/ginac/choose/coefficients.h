// Where GiNaC's coeff() and degree() are right: on a sum of terms in each of which one factor at
// most holds the symbol, and that factor is such a sum itself or a whole power of the symbol.
#pragma once

#include <vector>

#include "arith/budget.h"
#include "ginac/expr/expression_graph.h"

namespace surd {

/// The symbols in a node, and those whose coefficients cannot be read from it. Both are sorted.
struct node_symbols {
  std::vector<node_id> all;
  std::vector<node_id> hidden;
};

class coefficient_visitor : private visitor<coefficient_visitor, node_symbols> {
 public:
  coefficient_visitor(const expression_graph& graph, budget& limit)
      : visitor(graph.nodes()), graph_(graph), limit_(limit) {}

  /// The symbols whose coefficients can be read from the node.
  std::vector<node_id> readable(node_id id);
  /// Whether the candidate hides the coefficients of no symbol that the current node shows.
  bool keeps(node_id candidate, node_id current);

 private:
  friend visitor;
  static node_symbols visit_symbol(const node& n);
  node_symbols visit_sum(const node& n);
  node_symbols visit_product(const node& n);
  node_symbols visit_power(const node& n);
  node_symbols visit_other(const node& n);
  node_symbols gathered(const node& n);

  const expression_graph& graph_;
  budget& limit_;
};

}  // namespace surd
