// What one call of the public interface works with.
#pragma once

#include "denest/context.h"
#include "ginac/expression_graph.h"
#include "ginac/options.h"
#include "ginac/reader.h"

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
  reader values;
  /// What each assumption says is positive, or at least not negative.
  std::vector<node_id> assumed_sides;
};

/// Runs `body`, and turns our exceptions into those that the public interface promises.
template <class Body>
auto with_public_errors(const char* function, Body body) {
  try {
    return body();
  } catch (const division_by_zero&) {
    throw GiNaC::pole_error(std::string(function) + "(): division by zero", 1);
  } catch (const limit_reached& limit) {
    throw GiNaC::radical_limit_error(std::string(function) + "(): " + limit.what());
  }
}

}  // namespace surd
