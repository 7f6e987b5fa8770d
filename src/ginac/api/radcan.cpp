// Caviness and Fateman's RADCAN. A step that takes each call for a variable alternates with one
// that writes the calls over a basis, until neither changes anything.
#include <ginac-denest/denest.h>

#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/calls/call_survey.h"
#include "ginac/calls/function_values.h"
#include "ginac/decide/cyclotomic_zeros.h"
#include "ginac/decide/verify.h"
#include "ginac/expr/operands.h"
#include "ginac/input/formal_region.h"
#include "ginac/input/input.h"
#include "ginac/input/integrals.h"
#include "ginac/passes/canonical_visitor.h"
#include "ginac/passes/function_form.h"
#include "ginac/passes/radical_cache.h"
#include "ginac/read/workspace.h"

namespace surd {
namespace {

/// Two or three rounds settle a form. This bound guards against a cycle.
constexpr int most_rounds = 16;

bool has_call_under_root(workspace& w, node_id id) {
  const node& n = w.graph[id];
  return n.has_call && n.has_radical && n.has_symbol &&
         !call_survey(w.graph, w.limit, id).roots().empty();
}

/// One call of radcan. Each step has a workspace of its own, and they share the budget.
class radcan_steps {
 public:
  radcan_steps(const settings& options, branch rule, radical_cache* cache, budget& limit)
      : options_(options), rule_(rule), cache_(cache), limit_(limit) {}

  GiNaC::ex run(const GiNaC::ex& given) {
    const auto read = [&](workspace& w) { return w.graph[read_input(w, given)].expression; };
    const GiNaC::ex input = options_.real_roots ? in_workspace(branch::principal, read) : given;
    narrow_to_leading_signs(input);
    GiNaC::ex form = form_in_region(input);
    // A second call would look for the leading signs of the radicands that are left.
    if (!form.is_equal(input) && narrow_to_leading_signs(form)) form = form_in_region(input);
    if (!region_ || !may_gain_radicands(input) || is_settled(form)) return form;
    form = form_in_region(input);
    if (is_settled(form)) return form;
    // No choice of signs both holds at some point and would be made again.
    rule_ = branch::principal;
    return form_in_region(input);
  }

 private:
  bool may_gain_radicands(const GiNaC::ex& e) {
    return in_workspace(branch::principal, [&](workspace& w) {
      const node_id id = w.graph.insert(e);
      return w.graph[id].cost.depth > 1 || has_call_under_root(w, id);
    });
  }

  /// Whether a second call would leave the form alone, as far as the budget shows. Moves to the
  /// region of that call.
  bool is_settled(const GiNaC::ex& form) {
    try {
      region_.reset();
      narrow_to_leading_signs(form);
      return form_in_region(form).is_equal(form);
    } catch (const limit_reached&) {
      return true;
    }
  }

  /// Returns whether the region has changed.
  bool narrow_to_leading_signs(const GiNaC::ex& e) {
    if (options_.assumptions.empty() || !contains_radical(e)) return false;
    auto narrower =
        in_workspace(branch::formal, [&](workspace& w) { return region_of_leading_signs(w, e); });
    if (!narrower) return false;
    region_ = std::move(narrower);
    return true;
  }

  GiNaC::ex form_in_region(const GiNaC::ex& input) {
    GiNaC::ex form = with_calls_as_variables(options_.formal_logs ? over_basis(input) : input,
                                             !options_.formal_logs);
    if (!has_calls_) return form;
    // The formal branch can hide an identity that holds on the principal one.
    const bool may_hide_zero = has_symbolic_roots_;
    GiNaC::ex settled = form;
    for (int round = 0; round < most_rounds && has_calls_; ++round) {
      const GiNaC::ex next = over_basis(settled);
      const bool repeats = next.is_equal(form) || next.is_equal(settled);
      form = next;
      if (repeats) break;
      settled = with_calls_as_variables(form, !options_.formal_logs);
      if (!has_calls_) form = settled;
    }
    if (!may_hide_zero || form.is_zero()) return form;
    // Its choices can also make one, in roots that the basis has had to keep as they were written.
    return is_identity(input) || (!form.is_equal(input) && is_identity(form)) ? 0 : form;
  }

  template <class Step>
  std::invoke_result_t<Step, workspace&> in_workspace(branch rule, Step step) {
    workspace w(region_ && rule == branch::formal ? *region_ : options_, rule, limit_);
    w.read_assumptions();
    return step(w);
  }

  /// Among nested roots that are not real constants, what is found can depend on the order in which
  /// the spelling brought in the atoms. So such a form is read into a fresh tower until it settles.
  GiNaC::ex with_calls_as_variables(GiNaC::ex e, bool relations_first) {
    const auto settles = [&](workspace& w) {
      node_id id = w.graph.insert(relations_first ? without_cyclotomic_zeros(w, e) : e);
      // A radicand must not get a formal sign while relations among its calls may give a true one.
      if (std::exchange(relations_first, false) && has_call_under_root(w, id)) {
        id = w.graph.insert(over_basis(e));
      }
      id = with_integrands(w, id, [](workspace& inside, node_id integrand) {
        return inside.graph.insert(
            radcan_steps(inside.options, branch::principal, nullptr, inside.limit)
                .form_in_region(inside.graph[integrand].expression));
      });
      id = canonical_visitor(w, cache_).run(id);
      const node& form = w.graph[id];
      has_calls_ = call_survey(w.graph, w.limit, id).count() > 0;
      has_symbolic_roots_ = form.has_radical && form.has_symbol;
      const bool by_theory =
          form.has_symbol ? form.cost.depth < 2 && !(form.has_part_function && form.has_radical)
                          : form.cost.depth < 2 || (form.is_algebraic && !form.has_imaginary);
      return std::exchange(e, form.expression).is_equal(e) || by_theory;
    };
    for (int round = 0; round < most_rounds; ++round) {
      try {
        if (in_workspace(rule_, settles)) break;
      } catch (const limit_reached&) {
        if (round == 0) throw;
        break;
      }
    }
    return e;
  }

  /// Logarithms need a workspace in which no root has been given a formal sign.
  GiNaC::ex over_basis(const GiNaC::ex& e) {
    return in_workspace(options_.formal_logs ? rule_ : branch::principal, [&](workspace& w) {
      canonical_visitor forms(w, nullptr);
      const auto write = [&](const quotient& x) { return forms.written(x); };
      const node_id input = w.graph.insert(e);
      return w.graph[verified(w, input, over_function_basis(w, input, write))].expression;
    });
  }

  /// Whether e is proved to be zero with a quarter of the work that is left.
  bool is_identity(const GiNaC::ex& e) {
    try {
      return in_workspace(branch::principal, [&](workspace& w) {
        const budget::allowance share(w.limit, w.limit.remaining() / 4);
        const node_id id = w.graph.insert(e);
        const auto x = w.graph[id].exact ? algebraic_value(w, id) : std::nullopt;
        return x && x->num.is_zero();
      });
    } catch (const limit_reached&) {
      return false;
    }
  }

  const settings& options_;
  std::optional<settings> region_;  ///< For the steps on the formal branch.
  branch rule_;
  radical_cache* cache_;
  budget& limit_;
  bool has_calls_ = false;
  bool has_symbolic_roots_ = false;
};

GiNaC::ex canonicalize(const GiNaC::ex& e, const GiNaC::radical_options& options,
                       radical_cache* cache) {
  return with_public_errors("radcan", [&] {
    const settings& given = GiNaC::radical_options_access::read(options);
    budget limit = budget_for(given);
    return radcan_steps(given, branch::formal, cache, limit).run(e);
  });
}

}  // namespace
}  // namespace surd

namespace GiNaC {

ex radcan(const ex& e, const radical_options& options) {
  return surd::canonicalize(e, options, nullptr);
}

struct radcan_pass::state {
  radical_options options;
  surd::radical_cache cache;
};

radcan_pass::radcan_pass(const radical_options& options)
    : state_(std::make_shared<state>(state{options, {}})) {
  radcan(0, options);  // Reports bad assumptions now.
}

ex radcan_pass::operator()(const ex& e) {
  return surd::canonicalize(e, state_->options, &state_->cache);
}

}  // namespace GiNaC
