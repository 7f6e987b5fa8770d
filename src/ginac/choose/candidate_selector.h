// One part of an expression against the spellings of its value, by one measure.
#pragma once

#include "ginac/choose/coefficients.h"
#include "ginac/choose/constant_forms.h"
#include "ginac/choose/product_writer.h"

namespace surd {

enum class goal {
  denest,
  denest_keeping_coefficients,  ///< Where coeff() and degree() were right, they stay so.
  rationalize
};

/// Each function returns a better node of the same value, or the node itself. At a limit it does
/// that too, unless a denominator had to be rationalized.
class candidate_selector {
 public:
  candidate_selector(workspace& w, goal aim);

  /// Starts a round on this expression, whose radicands and sums may then be used.
  void begin(node_id top);

  /// For a radical constant, which may come out real at up to this depth.
  node_id of_constant(node_id id, int depth, portion share);
  /// Whether the value of a radical constant has a real spelling of less depth.
  bool is_shallower(node_id id, portion share);
  /// For any other exact node.
  node_id of_whole(node_id id, portion share);
  /// The classes of a sum that are smaller than it.
  std::vector<std::vector<node_id>> classes_of(node_id sum);

  bool is_gain(node_id candidate, node_id current);
  rationing& shares() { return shares_; }
  const rationing& shares() const { return shares_; }

 private:
  template <class Step>
  void run(node_id id, portion share, Step step);
  node_id best_of(const std::vector<node_id>& candidates, node_id current);
  bool is_plain(node_id id, const quotient& value) const;
  bool is_root_as_written(const node& n, const quotient& value);
  node_id constant(node_id id, const quotient& value, int depth);
  node_id whole(node_id id, const product_form& value);
  node_id rationalized_whole(node_id id, const product_form& value);
  nonzero_factors denominators_in(node_id top);

  workspace& w_;
  goal aim_;
  objective goal_;
  rationing shares_;
  product_reader values_;
  input_bases bases_;
  product_writer products_;
  constant_forms constants_;
  coefficient_view coefficients_;
  std::unordered_set<node_id> failed_;
  node_table<bool> plain_;
};

}  // namespace surd
