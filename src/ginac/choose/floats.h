// Floats have no value in the ring, but what holds for a real symbol of the same sign holds for
// them: a positive factor leaves the root of a sum with floats in it.
#pragma once

#include <optional>
#include <unordered_map>

#include "ginac/read/workspace.h"

namespace surd {

struct float_symbols {
  node_id expression;  ///< Exact, with a new positive symbol for the size of each float.
  std::unordered_map<node_id, node_id> floats;  ///< What each of those stands for.

  /// Nothing unless real floats are all that keeps the node from being exact.
  static std::optional<float_symbols> of(workspace& w, node_id id);

  /// The node with the floats put back, if GiNaC can do that safely.
  std::optional<node_id> restored(workspace& w, node_id id) const;
};

}  // namespace surd
