// The tower's variables: the symbols and opaque subexpressions of a graph, with their signs.
#pragma once

#include <unordered_map>

#include "field/context.h"
#include "ginac/expr/expression_graph.h"
#include "ginac/expr/settings.h"

namespace surd {

class variable_table {
 public:
  variable_table(context& c, const expression_graph& graph) : c_(c), graph_(graph) {}

  /// The variable that stands for the node, made if there is none.
  atom_id variable_for(node_id id);
  bool stands_for_node(atom_id variable) const { return nodes_.contains(variable); }
  node_id node_of(atom_id variable) const { return nodes_.at(variable); }
  const GiNaC::ex& expression_of(atom_id variable) const {
    return graph_[node_of(variable)].expression;
  }

  /// Takes the caller's word on which symbols are real or positive. Call it before any variable is
  /// made. The settings must outlive the table.
  void declare(const settings& given) { declared_ = &given; }
  /// What the node's spelling alone says about its sign.
  signs evident_signs(node_id id);
  /// For when the domain has been narrowed.
  void forget_signs() { evident_.clear(); }

 private:
  signs evident_signs_given_children(node_id id) const;
  signs signs_of_opaque(const node& n) const;

  context& c_;
  const expression_graph& graph_;
  const settings* declared_ = nullptr;
  std::unordered_map<node_id, signs> evident_;
  std::unordered_map<node_id, atom_id> variables_;
  std::unordered_map<atom_id, node_id> nodes_;
};

}  // namespace surd
