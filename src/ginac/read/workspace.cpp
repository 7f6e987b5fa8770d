// Sets up a call, and reads its assumptions.
#include "ginac/read/workspace.h"

#include <utility>

namespace surd {

budget budget_for(const settings& given, work fallback) {
  budget limit(given.budget ? static_cast<work>(*given.budget) : fallback, given.deadline,
               given.interrupt);
  if (given.charges_until_fault != nullptr) limit.fail_at_zero(given.charges_until_fault);
  return limit;
}

workspace::workspace(const settings& given, branch rule, budget* shared)
    : options(given),
      limit(shared != nullptr ? *shared : own_budget.emplace(budget_for(given))),
      field(limit, rule,
            rule == branch::formal && given.squarefree ? factoring::squarefree
                                                       : factoring::irreducible),
      variables(field, graph),
      values(field, graph, variables),
      meanings(field, graph, variables, values) {
  variables.declare(given);
}

void workspace::read_assumptions() {
  if (options.assumptions.empty()) return;
  // The caller's inequalities are about principal values, even for radcan.
  const branch rule = std::exchange(field.rule, branch::principal);
  conditions = impose_assumptions(options, field, graph, variables, values);
  field.rule = rule;
  values.forget_values();
  variables.forget_signs();
}

}  // namespace surd
