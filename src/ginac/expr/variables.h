// The tower's variables: the symbols and opaque subexpressions of a graph, with their signs.
#pragma once

#include <unordered_map>

#include "field/context.h"
#include "ginac/expr/node_store.h"
#include "ginac/expr/settings.h"

namespace surd {

/// As a visitor it gives the signs that a node's spelling shows, given those of the variables.
class variable_table : public visitor<variable_table, signs> {
 public:
  /// Takes the caller's word on which symbols are real or positive.
  variable_table(context& c, const node_store& graph, const settings& declared)
      : visitor(graph.nodes()), c_(c), graph_(graph), declared_(declared) {}

  /// The variable that stands for the node, made if there is none.
  atom_id variable_for(node_id id);
  bool stands_for_node(atom_id variable) const { return nodes_.contains(variable); }
  node_id node_of(atom_id variable) const { return nodes_.at(variable); }
  const GiNaC::ex& expression_of(atom_id variable) const {
    return graph_[node_of(variable)].expression;
  }
  /// The variables that are GiNaC's symbols.
  const std::vector<atom_id>& symbols() const { return symbols_; }

  signs evident_signs(node_id id) { return (*this)(id); }

 private:
  friend visitor;
  bool enters(const node& n);
  signs visit_leaf(const node& n) { return c_.atoms[variables_.at(n.id)].sign; }
  static signs visit_number(const node& n);
  signs visit_sum(const node& n);
  signs visit_product(const node& n);
  signs visit_power(const node& n);
  signs visit_root(const node& n) { return visit_call(n); }
  signs visit_call(const node& n);
  signs visit_other(const node& n);
  std::string rank_of(const node& n) const;

  context& c_;
  const node_store& graph_;
  const settings& declared_;
  std::unordered_map<node_id, atom_id> variables_;
  std::unordered_map<atom_id, node_id> nodes_;
  std::vector<atom_id> symbols_;
};

}  // namespace surd
