// The value of each arithmetic part of an expression, as a product of powers of sums.
#pragma once

#include <unordered_set>

#include "ginac/choose/rationing.h"
#include "ginac/read/workspace.h"
#include "root/product_form.h"

namespace surd {

class product_reader {
 public:
  product_reader(workspace& w, rationing& shares) : w_(w), shares_(shares), table_(w.field) {}

  factor_table& table() { return table_; }

  /// For an exact node. A part that reaches a limit counts as a variable. Throws division_by_zero.
  const product_form& form(node_id id);
  /// The expanded value of a radical constant, unless that reaches a limit.
  const quotient* constant(node_id id, portion share);
  bool is_affordable(node_id id) const { return !unaffordable_.contains(id); }

 private:
  bool is_opened(const node& n) const;
  product_form evaluate(node_id id);
  product_form from_children(const node& n);

  workspace& w_;
  rationing& shares_;
  factor_table table_;
  node_table<product_form> forms_;
  std::unordered_set<node_id> unaffordable_;
};

}  // namespace surd
