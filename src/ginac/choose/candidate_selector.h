// One part of an expression against the spellings of its value: reduces the value to the
// objective's normal form, writes the few natural spellings of that, and keeps the best.
#pragma once

#include "ginac/choose/coefficients.h"
#include "ginac/choose/constant_forms.h"
#include "ginac/choose/product_writer.h"

namespace surd {

/// Each function gives a better node of the same value, or the node itself. All throw
/// limit_reached and division_by_zero.
class candidate_selector {
 public:
  /// The radicands and sums under `top` may stand in the results.
  candidate_selector(workspace& w, product_reader& values, const objective& goal, node_id top);

  /// For a radical constant with this value. It may come out real at up to this depth.
  node_id of_constant(node_id id, const quotient& value, int depth);
  /// For an exact node, by its product form.
  node_id of_product(node_id id);

  /// Whether the objective prefers the candidate, and nothing that was promised is lost.
  bool is_gain(node_id candidate, node_id current);

 private:
  node_id best_of(const std::vector<node_id>& candidates, node_id current);
  node_id of_expanded_constant(const node& n, const quotient& value, int depth);
  std::vector<product_form> normal_forms(const product_form& value);
  void add_spellings(const node& n, const product_form& x, const nonzero_factors& allowed,
                     std::vector<node_id>& candidates);
  nonzero_factors denominators_in(node_id top);

  workspace& w_;
  product_reader& values_;
  objective goal_;
  input_bases bases_;
  product_writer products_;
  constant_forms constants_;
  coefficient_visitor coefficients_;
};

}  // namespace surd
