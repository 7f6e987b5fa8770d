// The visitor that gives radcan's form for radicals, with each call taken for a variable.
#pragma once

#include "ginac/decide/zero_test.h"
#include "ginac/passes/known_constants.h"
#include "ginac/write/element_writer.h"

namespace surd {

class canonical_visitor : private visitor<canonical_visitor, node_id> {
 public:
  canonical_visitor(workspace& w, known_constants& known);

  /// Throws limit_reached and division_by_zero.
  node_id form_of(node_id id);
  /// The form of a value, unless GiNaC cannot hold it.
  std::optional<node_id> written(const quotient& x) { return writer_.write(normal_form(x)); }

 private:
  friend visitor;
  bool enters(const node& n) { return !known_.best_of(n.id); }
  node_id visit_leaf(const node& n) { return known_.best_of(n.id).value(); }
  node_id visit_sum(const node& n);
  node_id visit_product(const node& n) { return visit_sum(n); }
  node_id visit_root(const node& n);
  node_id visit_other(const node& n);

  node_id from_value(node_id id);
  quotient normal_form(const quotient& value);

  workspace& w_;
  known_constants& known_;
  element_writer writer_;
  zero_test zeros_;
  node_table<node_id> from_value_;
};

}  // namespace surd
