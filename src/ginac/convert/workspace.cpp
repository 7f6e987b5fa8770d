// Sets up a call, and reads its assumptions.
#include "ginac/convert/workspace.h"

#include <cln/rational.h>
#include <cln/real.h>

#include "ginac/graph/excerpt.h"
#include "sign/domain.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

/// A bound such as 0.5 means the simplest rational that rounds to it.
struct floats_as_rationals : map_function {
  ex operator()(const ex& e) override {
    if (is_exactly_a<numeric>(e) && e.info(info_flags::real)) {
      return numeric(cln::rationalize(cln::the<cln::cl_R>(ex_to<numeric>(e).to_cl_N())));
    }
    if (const auto found = known.find(e); found != known.end()) return found->second;
    return known.emplace(e, e.map(*this)).first->second;
  }

  exmap known;  ///< So that a shared subexpression is mapped once.
};

[[noreturn]] void not_real(const ex& assumption) {
  throw std::invalid_argument("the assumption " + excerpt(assumption) +
                              " does not compare two real scalars");
}

}  // namespace

workspace::workspace(const settings& given, branch rule, work fallback_budget)
    : options(given),
      limit(given.budget ? static_cast<work>(*given.budget) : fallback_budget, given.deadline,
            given.interrupt),
      field(limit, rule,
            rule == branch::formal && given.squarefree ? factoring::squarefree
                                                       : factoring::irreducible),
      variables(field, graph),
      values(field, graph, variables) {}

void workspace::read_assumptions() {
  if (options.assumptions.empty()) return;
  for (const ex& relation : options.assumptions) {
    const bool less = relation.info(info_flags::relation_less) ||
                      relation.info(info_flags::relation_less_or_equal);
    for (const ex& part : {relation.lhs(), relation.rhs()}) {
      if (graph[graph.insert(part)].is == node::kind::foreign) not_real(relation);
    }
    const ex difference = less ? relation.rhs() - relation.lhs() : relation.lhs() - relation.rhs();
    node_id side = graph.insert(difference);
    if (!graph[side].exact) side = graph.insert(floats_as_rationals()(difference));
    if (!graph[side].exact) not_real(relation);
    assumed_sides.push_back(side);
    variables.declare_real(side);
  }
  // The caller's inequalities are about principal values, even for radcan.
  const branch rule = std::exchange(field.rule, branch::principal);
  for (std::size_t i = 0; i < assumed_sides.size(); ++i) {
    const ex& relation = options.assumptions[i];
    const bool strict =
        relation.info(info_flags::relation_less) || relation.info(info_flags::relation_greater);
    if (!assume(field, values.value(assumed_sides[i]),
                strict ? signs::positive : signs::nonnegative)) {
      not_real(relation);
    }
  }
  if (!settle_domain(field)) {
    throw std::invalid_argument(
        "the assumptions " + excerpt(lst(options.assumptions.begin(), options.assumptions.end())) +
        " are contradictory");
  }
  field.rule = rule;
  values.forget_values();
  variables.forget_signs();
}

}  // namespace surd
