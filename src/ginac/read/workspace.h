// What one call of the public interface works with.
#pragma once

#include "field/context.h"
#include "ginac/expr/expression_graph.h"
#include "ginac/expr/settings.h"
#include "ginac/input/assumptions.h"
#include "ginac/read/field_reader.h"
#include "ginac/read/interpretation.h"

namespace surd {

inline constexpr work default_budget = 3e9;

/// The budget of one call. `fallback` serves if the caller has set none.
budget budget_for(const settings& given, work fallback = default_budget);

struct workspace {
  workspace(const settings& given, branch rule) : workspace(given, rule, nullptr) {}
  /// For a call that needs several towers.
  workspace(const settings& given, branch rule, budget& shared) : workspace(given, rule, &shared) {}

  /// Restricts the domain by the assumptions. Throws std::invalid_argument and limit_reached.
  void read_assumptions();

  const settings& options;
  std::optional<budget> own_budget;
  budget& limit;
  context field;
  expression_graph graph;
  variable_table variables;
  field_reader values;
  graph_interpretation meanings;
  /// The assumptions as they were written, with what makes their roots real and their quotients
  /// defined.
  std::vector<written_condition> conditions;
  std::size_t enclosing_integrals = 0;

 private:
  workspace(const settings& given, branch rule, budget* shared);
};

}  // namespace surd
