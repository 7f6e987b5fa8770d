// The spellings of a constant of rationals, I and roots.
#pragma once

#include "ginac/read/workspace.h"
#include "ginac/write/element_writer.h"

namespace surd {

class constant_forms {
 public:
  constant_forms(workspace& w, objective wanted)
      : w_(w), c_(w.field), goal_(wanted), writer_(w.field, w.graph, w.variables, wanted) {}

  /// Those of the simplified x that stand a chance against a spelling of this cost: as it is,
  /// rationalized, rectangular and polar.
  std::vector<node_id> spellings(const quotient& x, const cost& current);

  /// The simplified x in real radicals of at most this depth, if it is real and they are found.
  std::optional<node_id> real_spelling(const quotient& x, int depth);

  /// A root of a rational with its whole powers taken out, if it has any.
  std::optional<node_id> reduced_surd(const node& root);

 private:
  workspace& w_;
  context& c_;
  objective goal_;
  element_writer writer_;
};

}  // namespace surd
