// Two zero tests for large sums, each far cheaper than taking their value. Transforms and their
// residuals are the usual case. Neither proves that anything is not zero.
#pragma once

#include "ginac/convert/workspace.h"

namespace surd {

/// e, or the entries of a list or matrix e, with 0 for each that is proved zero. This applies only
/// if all are polynomials in roots of unity over the rationals, and long.
GiNaC::ex without_cyclotomic_zeros(workspace& w, const GiNaC::ex& e);

/// Finds the sums that cancel with their reciprocals and calls taken for variables, before a common
/// denominator swells them. What it has read serves all the sums of a graph.
class formal_zeros {
 public:
  explicit formal_zeros(workspace& w) : w_(w) {}

  /// For an exact node. Throws division_by_zero if it is zero but has a pole.
  bool proves_zero(node_id id);

 private:
  struct scratch_ring {
    explicit scratch_ring(workspace& w)
        : field(w.limit), variables(field, w.graph), values(field, w.graph, variables) {}
    context field;
    variable_table variables;
    reader values;
  };

  std::vector<node_id> reciprocals_in(node_id top) const;

  workspace& w_;
  std::optional<scratch_ring> ring_;
  bool exhausted_ = false;
};

}  // namespace surd
