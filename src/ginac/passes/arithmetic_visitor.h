// The visitor that shortens an arithmetic part whose constants and calls are at their best. It
// takes a node whole, from its value. Only if that gains little do the operands, and the groups of
// a sum's terms, get their turn, and the best of these is kept.
#pragma once

#include "ginac/passes/constant_visitor.h"

namespace surd {

class arithmetic_visitor : public visitor<arithmetic_visitor, node_id> {
 public:
  arithmetic_visitor(const expression_graph& graph, part_chooser& chooser,
                     constant_visitor& constants)
      : visitor(graph.nodes()), graph_(graph), chooser_(chooser), constants_(constants) {}

 private:
  friend visitor;

  bool enters(const node& n) {
    if (!n.needs_denesting() || !n.is_arithmetic() || n.is_radical_constant()) return false;
    const bool halves_size = 2 * graph_[chooser_.from_value(n.id)].cost.leaves <= n.cost.leaves;
    return !halves_size;
  }

  node_id visit_leaf(const node& n) {
    if (!n.needs_denesting()) return n.id;
    if (n.is_radical_constant()) return constants_.best_of(n.id);
    const bool has_value = n.is_arithmetic() || is_exact_part_function(graph_, n);
    return has_value ? chooser_.from_value(n.id) : n.id;
  }

  node_id visit_sum(const node& n) {
    const node_id by_terms = chooser_.with_operands(n.id, of_operands(n));
    const node_id by_groups =
        chooser_.by_groups(n.id, [&](node_id id) { return has_value(id) ? (*this)[id] : id; });
    const node_id by_parts = by_groups == n.id ? by_terms : better(n, by_terms, by_groups);
    return better(n, by_parts, chooser_.from_value(n.id));
  }

  node_id visit_other(const node& n) {
    return better(n, chooser_.with_operands(n.id, of_operands(n)), chooser_.from_value(n.id));
  }

  /// Of two spellings of n, each of which is n itself if it has not gained.
  node_id better(const node& n, node_id first, node_id second) {
    return first == n.id || chooser_.is_gain(second, first) ? second : first;
  }

  const expression_graph& graph_;
  part_chooser& chooser_;
  constant_visitor& constants_;
};

}  // namespace surd
