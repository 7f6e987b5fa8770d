// The spellings of a constant of rationals, I and roots.
#pragma once

#include "ginac/read/workspace.h"
#include "ginac/write/element_writer.h"

namespace surd {

class constant_forms {
 public:
  constant_forms(workspace& w, field_reader& values, const objective& goal)
      : w_(w),
        c_(w.field),
        values_(values),
        goal_(goal),
        writer_(w.field, w.graph, w.variables, goal) {}

  /// Those of the simplified x that stand a chance against a spelling of this cost: as it is,
  /// rationalized, rectangular and polar.
  std::vector<node_id> spellings(const quotient& x, const cost& current);
  /// The simplified x in real radicals of at most this depth, if it is real and they are found.
  std::optional<node_id> real_spelling(const quotient& x, int depth);
  /// A root of a rational with its whole powers taken out, if it has any.
  std::optional<node_id> reduced_surd(const node& root);

  /// Whether no root of the node, whose value this is, has a complex value.
  bool is_written_real(const node& n, const quotient& value) const;
  /// Whether the node is already what the writer would make of its value: a surd from which nothing
  /// comes out, a rational multiple of one, or a sum of unlike ones with no common factor.
  bool is_reduced(const node& n, const quotient& value);
  /// For a single real surd that the writer has made of x.
  void note_written(node_id surd, const quotient& x);

 private:
  bool has_reduced_shape(const node& n, const quotient& value) const;

  workspace& w_;
  context& c_;
  field_reader& values_;
  objective goal_;
  element_writer writer_;
  node_table<bool> reduced_;
};

}  // namespace surd
