// Reads expressions into the tower. Symbols and opaque subexpressions become variables.
#pragma once

#include <unordered_set>

#include "field/context.h"
#include "ginac/expr/expression_graph.h"
#include "ginac/expr/variables.h"

namespace surd {

class field_reader {
 public:
  field_reader(context& c, const expression_graph& graph, variable_table& variables)
      : c_(c), graph_(graph), variables_(variables) {}

  /// The value of an exact node, not yet reduced. Throws limit_reached and division_by_zero.
  const quotient& value(node_id id);
  bool has_value(node_id id) const { return values_.has(id); }
  /// Its value from now on is a variable.
  void treat_as_variable(node_id id);
  /// The root is known not to denest, so its value needs no search.
  void mark_irreducible(node_id id) { irreducible_.insert(id); }
  /// Forgets the values read so far, but not the variables.
  void forget_values() { values_ = {}; }

  /// Which denominators are rationalized as they are read. The cheap ones are the constants of
  /// small degree, and taking those spares sums a common denominator.
  enum class rationalizing { none, cheap, cheap_and_radicands };
  void rationalize(rationalizing which) { rationalizing_ = which; }
  quotient with_plain_denominator(const quotient& x);

 private:
  quotient evaluate(node_id id);
  std::vector<std::pair<quotient, std::int64_t>> written_factors(const node& root) const;

  context& c_;
  const expression_graph& graph_;
  variable_table& variables_;
  rationalizing rationalizing_ = rationalizing::cheap;
  node_table<quotient> values_;
  std::unordered_set<node_id> irreducible_;
};

}  // namespace surd
