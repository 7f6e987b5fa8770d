// The visitor that reads expressions into the tower. Symbols and opaque subexpressions become
// variables.
#pragma once

#include <unordered_set>

#include "field/context.h"
#include "ginac/expr/variables.h"
#include "ginac/read/quotient_visitor.h"

namespace surd {

/// Which denominators are rationalized as they are read. The cheap ones are the constants of small
/// degree, and taking those spares sums a common denominator.
enum class rationalizing { none, cheap, cheap_and_radicands };

class field_reader : public quotient_visitor<field_reader> {
 public:
  field_reader(context& c, const node_store& graph, variable_table& variables,
               rationalizing which = rationalizing::cheap)
      : quotient_visitor(graph, c.atoms),
        c_(c),
        graph_(graph),
        variables_(variables),
        rationalizing_(which) {}

  /// The value of an exact node, not yet reduced. Throws limit_reached and division_by_zero.
  const quotient& value(node_id id) { return (*this)(id); }

  /// Its value from now on is a variable.
  void treat_as_variable(node_id id) { assign(id, visit_other(graph_[id])); }
  /// The root is known not to denest, so its value needs no search.
  void mark_irreducible(node_id id) { irreducible_.insert(id); }
  /// Whether a root that has been read is an atom with its own radicand, up to the content.
  bool is_atom_as_written(const node& root) const;

  void rationalize(rationalizing which) { rationalizing_ = which; }
  quotient with_plain_denominator(const quotient& x);

 private:
  friend visitor;
  bool enters(const node& n);
  quotient visit_number(const node& n);
  quotient visit_power(const node& n);
  quotient visit_root(const node& n);
  quotient visit_call(const node& n);
  quotient visit_other(const node& n) { return {element_of(variables_.variable_for(n.id))}; }
  std::vector<std::pair<quotient, std::int64_t>> written_factors(const node& root) const;

  context& c_;
  const node_store& graph_;
  variable_table& variables_;
  rationalizing rationalizing_;
  std::unordered_set<node_id> irreducible_;
};

}  // namespace surd
