// denest, denest_report, radcan, rationalize, nesting_depth and the passes.
#include <ginac-denest/denest.h>

#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/decide/minimality.h"
#include "ginac/expr/operands.h"
#include "ginac/input/input.h"
#include "ginac/passes/already_simple.h"
#include "ginac/passes/denest.h"
#include "ginac/passes/radcan.h"
#include "ginac/passes/rationalize.h"

namespace surd {
namespace {

/// A pass runs on everything, so it gives up a hundred times sooner.
constexpr work pass_budget = 3e7;

/// What cannot be improved comes back as the same object.
GiNaC::ex expression_of(call_context& call, node_id result, const GiNaC::ex& given) {
  const GiNaC::ex& e = call.graph[result].expression;
  const bool is_given =
      !call.options.real_roots && !e.is_zero() && call.graph.insert(given) == result;
  return is_given ? given : e;
}

/// Nothing if the assumptions cannot be read within the budget.
std::optional<node_id> denested_input(call_context& call, const GiNaC::ex& e,
                                      radical_cache* cache) {
  try {
    call.current();
  } catch (const limit_reached& limit) {
    if (call.options.real_roots) throw;
    call.limit.omission = limit;
    return std::nullopt;
  }
  return denest(call, read_input(call.current(), e), {.keeps_coefficients = cache != nullptr},
                cache);
}

/// The result, and whether a part was left unexamined.
std::pair<GiNaC::ex, bool> denest_unless_simple(const GiNaC::ex& e, const settings& options,
                                                radical_cache* cache) {
  return with_public_errors("denest", [&] {
    if (is_already_simple(e, options)) return std::pair(e, false);
    call_context call(options, cache != nullptr ? pass_budget : default_budget);
    const auto result = denested_input(call, e, cache);
    return std::pair(result ? expression_of(call, *result, e) : e, call.limit.omission.has_value());
  });
}

GiNaC::denest_result denest_with_proof(const GiNaC::ex& e, const settings& options) {
  using GiNaC::denest_status;
  call_context call(options);
  const node& given = call.graph[call.graph.insert(e)];
  const node_id result = is_already_simple(e, options)
                             ? given.id
                             : denested_input(call, e, nullptr).value_or(given.id);
  denest_status status =
      call.limit.omission ? denest_status::limit_reached : denest_status::none_found;
  if (status == denest_status::none_found) {
    call.limit.try_optional(effort::most, [&] {
      if (is_minimal(call.current(), result)) status = denest_status::proved;
    });
  }
  return {expression_of(call, result, e), given.cost.depth, call.graph[result].cost.depth, status};
}

GiNaC::ex canonical(const GiNaC::ex& e, const GiNaC::radical_options& options,
                    radical_cache* cache) {
  return with_public_errors("radcan", [&] {
    settings given = GiNaC::radical_options_access::read(options);
    given.canonical_ranks = true;
    call_context call(given);
    return call.graph[radcan(call, read_input(call.current(), e), cache)].expression;
  });
}

}  // namespace
}  // namespace surd

namespace GiNaC {

ex denest(const ex& e, const radical_options& options) {
  const surd::settings& given = radical_options_access::read(options);
  if (given.assumptions.empty() && !surd::contains_radical(e)) return e;
  return surd::denest_unless_simple(e, given, nullptr).first;
}

denest_result denest_report(const ex& e, const radical_options& options) {
  return surd::with_public_errors(
      "denest", [&] { return surd::denest_with_proof(e, radical_options_access::read(options)); });
}

ex radcan(const ex& e, const radical_options& options) {
  return surd::canonical(e, options, nullptr);
}

ex rationalize(const ex& e, const radical_options& options) {
  return surd::with_public_errors("rationalize", [&] {
    surd::call_context call(radical_options_access::read(options));
    return surd::expression_of(call, surd::rationalize(call, read_input(call.current(), e)), e);
  });
}

int nesting_depth(const ex& e) {
  const surd::default_floating_point environment;
  surd::expression_graph graph;
  return graph[graph.insert(e)].cost.depth;
}

struct denest_pass::state {
  radical_options options;
  surd::radical_cache cache;
  bool reached_limit = false;
};

denest_pass::denest_pass(const radical_options& options)
    : state_(std::make_shared<state>(state{options, {}})) {
  denest(0, options);  // Reports bad assumptions now.
}

ex denest_pass::operator()(const ex& e) {
  state_->reached_limit = false;
  if (!surd::contains_radical(e)) return e;
  const auto [result, reached_limit] =
      surd::denest_unless_simple(e, radical_options_access::read(state_->options), &state_->cache);
  state_->reached_limit = reached_limit;
  return result;
}

bool denest_pass::reached_limit() const { return state_->reached_limit; }

struct radcan_pass::state {
  radical_options options;
  surd::radical_cache cache;
};

radcan_pass::radcan_pass(const radical_options& options)
    : state_(std::make_shared<state>(state{options, {}})) {
  radcan(0, options);  // Reports bad assumptions now.
}

ex radcan_pass::operator()(const ex& e) {
  return surd::canonical(e, state_->options, &state_->cache);
}

}  // namespace GiNaC
