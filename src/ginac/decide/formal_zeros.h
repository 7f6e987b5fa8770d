// The stage of the zero test for long sums of fractions, far cheaper than taking their value.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// Finds the sums that cancel with their reciprocals and calls taken for variables, before a common
/// denominator swells them. What it has read serves all the sums of a graph.
class formal_zeros {
 public:
  explicit formal_zeros(workspace& w) : w_(w) {}

  /// For an exact sum. `is_refuted` is asked before anything is expanded. Throws division_by_zero
  /// if the sum is zero but has a pole. After one limit it proves nothing.
  bool proves_zero(node_id id, const std::function<bool()>& is_refuted);

 private:
  struct scratch_ring {
    explicit scratch_ring(workspace& w)
        : field(w.limit), variables(field, w.graph, w.options), values(field, w.graph, variables) {}
    context field;
    variable_table variables;
    field_reader values;
  };

  std::vector<node_id> reciprocals_in(node_id top) const;

  workspace& w_;
  std::optional<scratch_ring> ring_;
  bool exhausted_ = false;
};

}  // namespace surd
