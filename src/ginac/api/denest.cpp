// denest, denest_report, denest_pass, rationalize and nesting_depth.
#include <ginac-denest/denest.h>

#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/graph/operands.h"
#include "ginac/simplify/minimality.h"
#include "ginac/simplify/simplifier.h"
#include "root/normal_form.h"

namespace surd {
namespace {

constexpr work pass_budget = 3e7;

GiNaC::denest_result run(workspace& w, const GiNaC::ex& e, bool prove, radical_cache* cache) {
  const node_id input = w.graph.insert(e);
  const int before = w.graph[input].size.depth;
  GiNaC::denest_result report{e, before, before, GiNaC::denest_status::limit_reached};
  try {
    w.read_assumptions();
  } catch (const limit_reached&) {
    return report;
  }
  simplifier walk(w, cache != nullptr ? goal::denest_keeping_coefficients : goal::denest, cache);
  const node_id output = walk.simplify(input);
  if (output != input) report.result = w.graph[output].expression;
  report.depth_after = w.graph[output].size.depth;
  if (walk.reached_limit()) return report;
  report.status = GiNaC::denest_status::none_found;
  try {
    if (prove && is_minimal(w, output)) report.status = GiNaC::denest_status::proved;
  } catch (const limit_reached&) {
    // The search was complete. Only the proof is missing.
  }
  return report;
}

}  // namespace
}  // namespace surd

namespace GiNaC {

ex denest(const ex& e, const radical_options& options) {
  const surd::settings& given = radical_options_access::read(options);
  if (given.assumptions.empty() && !surd::contains_radical(e)) return e;
  return surd::with_public_errors("denest", [&] {
    surd::workspace w(given, surd::branch::principal);
    return surd::run(w, e, false, nullptr).result;
  });
}

denest_result denest_report(const ex& e, const radical_options& options) {
  return surd::with_public_errors("denest", [&] {
    surd::workspace w(radical_options_access::read(options), surd::branch::principal);
    return surd::run(w, e, true, nullptr);
  });
}

ex rationalize(const ex& e, const radical_options& options) {
  return surd::with_public_errors("rationalize", [&] {
    surd::workspace w(radical_options_access::read(options), surd::branch::principal);
    w.read_assumptions();
    w.values.rationalize(surd::reader::rationalizing::cheap_and_radicands);
    const surd::node_id input = w.graph.insert(e);
    surd::simplifier walk(w, surd::goal::rationalize);
    const surd::node_id output = walk.simplify(input);
    if (walk.reached_limit() && w.graph[output].size.denominators > 0) w.limit.exhausted();
    return output == input ? e : w.graph[output].expression;
  });
}

int nesting_depth(const ex& e) {
  surd::expression_graph graph;
  return graph[graph.insert(e)].size.depth;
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
  return surd::with_public_errors("denest", [&] {
    surd::workspace w(radical_options_access::read(state_->options), surd::branch::principal,
                      surd::pass_budget);
    const denest_result report = surd::run(w, e, false, &state_->cache);
    state_->reached_limit = report.status == denest_status::limit_reached;
    return report.result;
  });
}

bool denest_pass::reached_limit() const { return state_->reached_limit; }

}  // namespace GiNaC
