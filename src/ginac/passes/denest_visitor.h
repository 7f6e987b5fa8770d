// The visitor that denests a whole expression. From the inside out it gives constants their best
// spellings, and calls and containers their best operands. Each largest arithmetic part between
// those goes to the arithmetic visitor.
#pragma once

#include "ginac/passes/arithmetic_visitor.h"

namespace surd {

class denest_visitor : private visitor<denest_visitor, node_id> {
 public:
  denest_visitor(workspace& w, product_reader& values, const objective& goal,
                 known_constants& known, node_id top);

  /// The best spelling of the whole, or of an operand of a call or a container.
  node_id best_of(node_id id);

 private:
  friend visitor;
  static bool enters(const node& n) { return n.needs_denesting() && !n.is_radical_constant(); }
  node_id visit_leaf(const node& n) {
    return n.needs_denesting() ? constants_.best_of(n.id) : n.id;
  }
  node_id visit_sum(const node& n);
  node_id visit_product(const node& n) { return visit_sum(n); }
  node_id visit_root(const node& n);
  node_id visit_call(const node& n);
  node_id visit_other(const node& n);

  node_id with_related_calls(node_id id);
  node_id with_floats_as_symbols(node_id root);

  workspace& w_;
  expression_graph& graph_;
  part_chooser chooser_;
  constant_visitor constants_;
  arithmetic_visitor arithmetic_;
  node_table<node_id> related_;
};

}  // namespace surd
