// The visitor that reads each arithmetic part as a product of powers of sums. Each node has its
// share of the budget, and one that needs more counts as a variable.
#pragma once

#include <unordered_set>

#include "ginac/read/workspace.h"
#include "root/product_form.h"

namespace surd {

class product_reader : public visitor<product_reader, product_form> {
 public:
  product_reader(workspace& w, rationalizing which)
      : visitor(w.graph.nodes()),
        w_(w),
        table_(w.field),
        quotients_(w.field, w.graph, w.variables, which) {}

  factor_table& table() { return table_; }
  /// Reads the constants and the calls. It is this reader's own, so no other sees a part as a
  /// variable because of a limit.
  field_reader& quotients() { return quotients_; }

  /// Reads a root for the field builder.
  void adjoin(node_id root, effort allowed);
  /// For an exact node. Throws division_by_zero.
  const product_form& form(node_id id) { return (*this)(id); }
  /// The expanded value of a radical constant, unless that reaches a limit.
  const quotient* constant(node_id id);
  bool is_affordable(node_id id) const { return !unaffordable_.contains(id); }
  bool has_read_all() const { return unaffordable_.empty(); }

 private:
  friend visitor;
  static bool enters(const node& n);
  product_form visit_leaf(const node& n);
  product_form visit_sum(const node& n);
  product_form visit_product(const node& n);
  product_form visit_power(const node& n);
  product_form visit_root(const node& n);
  product_form visit_other(const node& n);
  template <class Compute>
  product_form computed(const node& n, effort allowed, Compute compute);

  workspace& w_;
  factor_table table_;
  field_reader quotients_;
  effort for_roots_ = effort::half;
  std::unordered_set<node_id> unaffordable_;
};

}  // namespace surd
