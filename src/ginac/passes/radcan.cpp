// Caviness and Fateman's RADCAN. A run puts the radicals in their form, with each call taken for a
// variable, and then writes the calls over a basis.
#include "ginac/passes/radcan.h"

#include "ginac/calls/call_survey.h"
#include "ginac/decide/verify.h"
#include "ginac/decide/zero_numerators.h"
#include "ginac/input/assumptions.h"
#include "ginac/input/formal_region.h"
#include "ginac/input/integrals.h"
#include "ginac/passes/fixed_point.h"
#include "ginac/passes/function_form.h"
#include "ginac/read/field_builder.h"

namespace surd {
namespace {

bool has_call_under_root(const expression_graph& graph, budget& limit, node_id id) {
  const node& n = graph[id];
  return n.has_call && n.has_radical && n.has_symbol &&
         !call_survey(graph, limit, id).roots().empty();
}

/// The form on one branch. `region` is where the formal signs are taken.
class canonical_forms {
 public:
  canonical_forms(workspace& domain, const settings& region, branch rule, radical_cache* cache)
      : domain_(domain),
        graph_(domain.graph),
        limit_(domain.limit),
        region_(region),
        rule_(rule),
        known_(cache) {}

  node_id of(node_id input) {
    bool unfinished = false;
    const auto tracked_run = [&](node_id id) {
      unfinished = true;
      id = run(id);
      unfinished = false;
      return id;
    };
    const node_id form = fixed_point(graph_, limit_, canonical_form, input, tracked_run,
                                     [&](node_id id) { return is_final(graph_[id]); });
    // The form of a constant must not depend on the budget, and among calls a later run can move
    // it.
    if (unfinished && graph_[form].has_call && !graph_[form].has_symbol) {
      throw limit_reached(limit_.omission.value());
    }
    // The formal branch can hide an identity that holds on the principal one. Its choices can also
    // make one, in roots that the basis has had to keep as they were written.
    const bool hidden = !graph_[form].expression.is_zero() &&
                        (is_identity(input) || (form != input && is_identity(form)));
    return hidden ? graph_.insert(0) : form;
  }

 private:
  node_id run(node_id id) {
    id = verified(domain_, id, without_zero_numerators(domain_, id));
    id = with_integrands(domain_, id, [](workspace& inside, node_id integrand) {
      return canonical_forms(inside, inside.options, branch::principal, nullptr).run(integrand);
    });
    // A radicand must not get a formal sign while relations among its calls may give a true one.
    if (region_.formal_logs ? graph_[id].has_call : has_call_under_root(graph_, limit_, id)) {
      id = with_calls_over_basis(id);
    }
    id = with_radicals_in_form(id);
    const bool has_relations = graph_[id].has_call && call_survey(graph_, limit_, id).count() > 0;
    return has_relations ? with_calls_over_basis(id) : id;
  }

  node_id with_radicals_in_form(node_id id) {
    return rewritten_in_field(id, rule_, known_, [&](workspace&, canonical_visitor& radicals) {
      return radicals.form_of(id);
    });
  }

  /// Logarithms need a field in which no root has been given a formal sign.
  node_id with_calls_over_basis(node_id id) {
    known_constants none;
    return rewritten_in_field(id, region_.formal_logs ? rule_ : branch::principal, none,
                              [&](workspace& w, canonical_visitor& radicals) {
                                return over_function_basis(w, id, radicals);
                              });
  }

  template <class Rewrite>
  node_id rewritten_in_field(node_id input, branch rule, known_constants& known, Rewrite rewrite) {
    workspace w(rule == branch::formal ? region_ : domain_.options, rule, limit_, graph_);
    read_assumptions(w);
    // Collect the generators, and build their field. A root of a call waits until the call's
    // arguments are in the form, or one value would get two formal signs.
    generator_set generators = known.unsolved(w, collect_generators(graph_, input));
    std::erase_if(generators.roots,
                  [&](node_id id) { return graph_[id].has_call || graph_[id].has_part_function; });
    field_builder builder(
        w, std::move(generators),
        w.options.rationalized ? rationalizing::cheap_and_radicands : rationalizing::none);
    const node_id result = builder.run<quotient_reader>([&](quotient_reader& values) {
      // Read each part, reduce it to the normal form, and write that.
      canonical_visitor radicals(w, known);
      const node_id form = rewrite(w, radicals);
      known.note_irreducible(w, builder.generators(), values.quotients());
      return form;
    });
    return verified(w, input, result);
  }

  /// Unnested radicals over a rational denominator have one form (Caviness and Fateman §4).
  static bool is_final(const node& n) {
    return n.cost.depth < 2 && n.cost.denominators == 0 && !n.has_call && !n.has_part_function &&
           !n.has_float;
  }

  bool is_identity(node_id id) {
    const node& n = graph_[id];
    bool zero = false;
    if (!n.exact || !n.has_call || !n.has_radical || !n.has_symbol) return zero;
    limit_.try_optional(effort::quarter, [&] { zero = zero_test(domain_).is_zero(id) == true; });
    return zero;
  }

  workspace& domain_;  ///< On the principal branch.
  expression_graph& graph_;
  budget& limit_;
  const settings& region_;
  branch rule_;
  known_constants known_;
};

}  // namespace

// With assumptions, the formal signs are the leading ones if the domain has room for them. A second
// call would look for those of the form's own radicands, so the region must be one that it keeps.
node_id radcan(call_context& call, node_id input, radical_cache* cache) {
  using region = std::optional<settings>;
  const auto region_of = [&](node_id id) {
    return region_of_leading_signs(call.options, call.limit, call.graph, id);
  };
  const auto form_in = [&](const region& where, node_id id, branch rule = branch::formal) {
    return canonical_forms(call.current(), where ? *where : call.options, rule, cache).of(id);
  };
  region chosen = region_of(input);
  node_id form = form_in(chosen, input);
  if (region own = form == input ? region() : region_of(form)) {
    chosen = std::move(own);
    form = form_in(chosen, input);
  }
  const bool may_gain_radicands = chosen && (call.graph[input].cost.depth > 1 ||
                                             has_call_under_root(call.graph, call.limit, input));
  const auto is_kept = [&] {
    bool kept = true;
    call.limit.try_optional(effort::most, [&] {
      chosen = region_of(form);
      kept = call.graph[form_in(chosen, form)].expression.is_equal(call.graph[form].expression);
    });
    return kept;
  };
  if (!may_gain_radicands || is_kept()) return form;
  form = form_in(chosen, input);
  // If a second call would change both forms, the principal branch serves, which needs no choice.
  return is_kept() ? form : form_in({}, input, branch::principal);
}

}  // namespace surd
