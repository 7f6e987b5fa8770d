// denest, denest_report, denest_pass, rationalize and nesting_depth.
#include <ginac-denest/denest.h>

#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/decide/minimality.h"
#include "ginac/decide/verify.h"
#include "ginac/expr/operands.h"
#include "ginac/input/input.h"
#include "ginac/passes/already_simple.h"
#include "ginac/passes/denest.h"

namespace surd {
namespace {

/// A pass runs on everything, so it gives up a hundred times sooner.
constexpr work pass_budget = 3e7;

/// A second reading seldom changes anything. The bound guards against a cycle.
constexpr int most_readings = 4;

/// Among calls, moduli and nested roots that are not real constants, what is found can depend on
/// the order in which the atoms came in. Such a result is read into a fresh tower.
bool may_gain_in_fresh_tower(const node& input, const node& result) {
  const auto is_complex = [](const node& n) { return n.has_imaginary || n.has_negative_surd; };
  const bool nested_complex = input.cost.depth > 1 && (is_complex(input) || is_complex(result));
  return result.has_radical && (input.has_call || result.has_call || result.has_part_function ||
                                nested_complex || (result.has_symbol && result.cost.depth > 1));
}

/// One call of denest, denest_report or a pass.
class denesting {
 public:
  denesting(const settings& options, bool prove, radical_cache* cache)
      : options_(options), prove_(prove), cache_(cache) {}

  GiNaC::denest_result run(const GiNaC::ex& e) {
    report_.result = e;
    report_.status = GiNaC::denest_status::none_found;
    with_public_errors("denest", [&] {
      is_plain_ = is_already_simple(e, options_);
      if (is_plain_ && !prove_) return;
      budget limit = budget_for(options_, cache_ != nullptr ? pass_budget : default_budget);
      for (int k = 0; k < most_readings && read_and_simplify(limit, k == 0); ++k) continue;
    });
    return report_;
  }

 private:
  /// Whether the result should be read again.
  bool read_and_simplify(budget& limit, bool first) {
    workspace w(options_, branch::principal, limit);
    const node_id given = w.graph.insert(report_.result);
    if (first) report_.depth_before = report_.depth_after = w.graph[given].cost.depth;
    report_.status = GiNaC::denest_status::limit_reached;
    try {
      w.read_assumptions();
    } catch (const limit_reached&) {
      if (first && options_.real_roots) throw;
      return false;
    }
    const node_id input = first ? read_input(w, report_.result) : given;
    simplifier walk(w, cache_ != nullptr ? goal::denest_keeping_coefficients : goal::denest,
                    cache_);
    const node_id output = is_plain_ ? input : verified(w, input, walk.simplify(input));
    const node& result = w.graph[output];
    if (output != given) report_.result = result.expression;
    report_.depth_after = result.cost.depth;
    if (walk.reached_limit()) return false;
    report_.status = prove_ && is_proved(w, output) ? GiNaC::denest_status::proved
                                                    : GiNaC::denest_status::none_found;
    return output != input && may_gain_in_fresh_tower(w.graph[input], result);
  }

  static bool is_proved(workspace& w, node_id result) {
    try {
      return is_minimal(w, result);
    } catch (const limit_reached&) {
      return false;  // The search was complete. Only the proof is missing.
    }
  }

  const settings& options_;
  bool prove_;
  radical_cache* cache_;
  bool is_plain_ = false;
  GiNaC::denest_result report_{};
};

node_id rationalized(workspace& w, node_id input) {
  if (w.options.real_roots) w.values.forget_values();
  w.values.rationalize(field_reader::rationalizing::cheap_and_radicands);
  simplifier walk(w, goal::rationalize);
  const node_id output = verified(w, input, walk.simplify(input));
  if (walk.ran_out() && w.graph[output].cost.denominators > 0) w.limit.exhausted();
  return output;
}

/// How a denominator that has to stay is spelled can depend on the order of the atoms. So a result
/// that holds one is read into a fresh tower, while the budget lasts.
GiNaC::ex without_radical_denominators(GiNaC::ex e, const settings& options) {
  budget limit = budget_for(options);
  for (int k = 0; k < most_readings; ++k) {
    workspace w(options, branch::principal, limit);
    try {
      w.read_assumptions();
      const node_id given = w.graph.insert(e);
      const node_id output = rationalized(w, k == 0 ? read_input(w, e) : given);
      if (output == given) break;
      e = w.graph[output].expression;
      if (w.graph[output].cost.denominators == 0) break;
    } catch (const limit_reached&) {
      if (k == 0) throw;
      break;
    }
  }
  return e;
}

}  // namespace
}  // namespace surd

namespace GiNaC {

ex denest(const ex& e, const radical_options& options) {
  const surd::settings& given = radical_options_access::read(options);
  if (given.assumptions.empty() && !surd::contains_radical(e)) return e;
  return surd::denesting(given, false, nullptr).run(e).result;
}

denest_result denest_report(const ex& e, const radical_options& options) {
  return surd::denesting(radical_options_access::read(options), true, nullptr).run(e);
}

ex rationalize(const ex& e, const radical_options& options) {
  return surd::with_public_errors("rationalize", [&] {
    return surd::without_radical_denominators(e, radical_options_access::read(options));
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
  const denest_result report =
      surd::denesting(radical_options_access::read(state_->options), false, &state_->cache).run(e);
  state_->reached_limit = report.status == denest_status::limit_reached;
  return report.result;
}

bool denest_pass::reached_limit() const { return state_->reached_limit; }

}  // namespace GiNaC
