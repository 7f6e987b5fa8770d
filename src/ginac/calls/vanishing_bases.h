// Which bases of symbolic powers may be zero at a point where the whole expression has a value.
#pragma once

#include <set>
#include <vector>

#include "ginac/calls/call_survey.h"

namespace surd {

class vanishing_bases {
 public:
  vanishing_bases(workspace& w, node_id top, const call_survey& calls);

  /// For the argument of a logarithm, and its value. x may vanish in x^a + 1, but neither in x^a/x
  /// nor in x^a + log(x^2+x).
  bool may_vanish(node_id argument, const quotient& value);
  /// For a node at whose zeros the expression has no value.
  void exclude(node_id id);

 private:
  workspace& w_;
  bool has_power_;  ///< A symbolic power of a base with symbols.
  std::set<node_id> excluded_;
  std::vector<node_id> in_order_;  ///< The same, in an order that every run shares.
};

}  // namespace surd
