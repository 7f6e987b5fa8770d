// Where GiNaC's coeff() and degree() are right: on a sum of terms in each of which one factor at
// most holds the symbol, and that factor is such a sum itself or a whole power of the symbol.
#pragma once

#include <vector>

#include "arith/budget.h"
#include "ginac/expr/expression_graph.h"

namespace surd {

class coefficient_view {
 public:
  coefficient_view(const expression_graph& graph, budget& limit) : graph_(graph), limit_(limit) {}

  /// The symbols whose coefficients can be read from the node.
  std::vector<node_id> readable(node_id id);
  /// Whether the candidate hides the coefficients of no symbol that the current node shows.
  bool keeps(node_id candidate, node_id current);

 private:
  /// Both are sorted.
  struct symbols {
    std::vector<node_id> all;
    std::vector<node_id> hidden;
  };

  const symbols& of(node_id top);
  symbols given_children(node_id id) const;

  const expression_graph& graph_;
  budget& limit_;
  node_table<symbols> known_;
};

}  // namespace surd
