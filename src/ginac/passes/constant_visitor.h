// The visitor that denests constants of rationals, I and roots. They are short when expanded, so
// it goes from the inside out.
#pragma once

#include "ginac/passes/known_constants.h"
#include "ginac/passes/part_chooser.h"

namespace surd {

class constant_visitor : private visitor<constant_visitor, node_id> {
 public:
  constant_visitor(workspace& w, product_reader& values, part_chooser& chooser,
                   known_constants& known)
      : visitor(w.graph.nodes()), w_(w), values_(values), chooser_(chooser), known_(known) {}

  /// The best spelling of a radical constant.
  node_id best_of(node_id top);

 private:
  friend visitor;
  bool enters(const node& n);
  node_id visit_leaf(const node& n);
  node_id visit_root(const node& n);
  node_id visit_sum(const node& n);
  node_id visit_other(const node& n);

  node_id from_value(node_id id, int depth);
  node_id as_rational(const node& n);
  node_id finished(const node& n, node_id best);

  workspace& w_;
  product_reader& values_;
  part_chooser& chooser_;
  known_constants& known_;
  node_table<node_id> best_;
};

}  // namespace surd
