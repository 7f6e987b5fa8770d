// Reads expressions into the tower. Symbols and opaque subexpressions become variables.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "denest/context.h"
#include "ginac/expression_graph.h"

namespace surd {

class reader {
 public:
  reader(context& c, const expression_graph& graph) : c_(c), graph_(graph) {}

  /// The value of an exact node, not yet reduced. Throws limit_reached and division_by_zero.
  const quotient& value(node_id id);
  bool has_value(node_id id) const { return values_.has(id); }
  /// Its value from now on is a variable.
  void give_up(node_id id);
  /// The root is known not to denest, so its value needs no search.
  void trust(node_id id) { irreducible_.insert(id); }
  /// Forgets the values read so far, but not the variables.
  void forget_values() {
    values_ = {};
    evident_.clear();
  }

  /// Marks the node's symbols, and the functions in its arithmetic, as real. Call it before
  /// value().
  void declare_real(node_id id);
  /// Which denominators are rationalized as they are read. The cheap ones are the constants of
  /// small degree, and taking those spares sums a common denominator.
  enum class rationalizing { none, cheap, cheap_and_radicands };
  void rationalize(rationalizing which) { rationalizing_ = which; }
  quotient with_plain_denominator(const quotient& x);

  /// abs() and conjugate(), which have a value in the tower if the argument is real or constant.
  bool is_transparent(const node& n) const;
  /// What the node's spelling alone says about its sign.
  signs evident_signs(node_id id);

  node_id node_of(atom_id variable) const { return nodes_.at(variable); }
  const GiNaC::ex& expression_of(atom_id variable) const {
    return graph_[node_of(variable)].expression;
  }

 private:
  quotient evaluate(node_id id);
  std::optional<quotient> through_function(const node& n);
  atom_id variable_for(node_id id);
  signs evident_signs_given_children(node_id id) const;

  context& c_;
  const expression_graph& graph_;
  rationalizing rationalizing_ = rationalizing::cheap;
  node_table<quotient> values_;
  std::unordered_set<node_id> irreducible_;
  std::unordered_map<node_id, signs> evident_;
  std::unordered_map<node_id, atom_id> variables_;
  std::unordered_map<atom_id, node_id> nodes_;
};

}  // namespace surd
