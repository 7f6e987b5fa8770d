// What one call of the public interface works with.
#pragma once

#include "field/context.h"
#include "ginac/convert/reader.h"
#include "ginac/convert/settings.h"
#include "ginac/graph/expression_graph.h"

namespace surd {

inline constexpr work default_budget = 3e9;

struct workspace {
  workspace(const settings& given, branch rule, work fallback_budget = default_budget);

  /// Restricts the domain by the assumptions. Throws std::invalid_argument and limit_reached.
  void read_assumptions();

  const settings& options;
  budget limit;
  context field;
  expression_graph graph;
  variable_table variables;
  reader values;
  /// What each assumption says is positive, or at least not negative.
  std::vector<node_id> assumed_sides;
};

}  // namespace surd
