// Caviness and Fateman's RADCAN. Reading an expression into the tower is their first phase, the
// arithmetic of quotients their second, and the tower's carries their third. The phases repeat,
// inside function arguments too, until nothing changes. They take each call for a variable, and
// alternate with a step that writes the calls over a basis.
#include <ginac-denest/denest.h>

#include "field/cyclotomic.h"
#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/convert/calls.h"
#include "ginac/convert/function_values.h"
#include "ginac/convert/last_check.h"
#include "ginac/convert/moduli.h"
#include "ginac/convert/rebuild.h"
#include "ginac/convert/workspace.h"
#include "ginac/convert/writer.h"
#include "ginac/simplify/function_form.h"
#include "ginac/simplify/radical_cache.h"
#include "root/cancellation.h"
#include "root/normal_form.h"

namespace surd {
namespace {

/// Unnested radicals settle at once. Each further round serves one level of function arguments
/// whose evaluation by GiNaC exposed new arithmetic.
constexpr int most_rounds = 16;

class canonicalizer {
 public:
  canonicalizer(workspace& w, radical_cache* cache)
      : w_(w),
        cache_(cache),
        writer_(w.field, w.graph, w.variables,
                {w.options.combined ? grouping::combined : grouping::split, true}) {
    w.values.rationalize(w.options.rationalized ? reader::rationalizing::cheap_and_radicands
                                                : reader::rationalizing::none);
  }

  node_id run(const GiNaC::ex& e) {
    const node_id input = w_.graph.insert(e);
    node_id top = input;
    for (int round = 0; round < most_rounds; ++round) {
      const std::size_t refinements = w_.field.refinements();
      rebuilt_ = {};
      canonical_ = {};
      w_.graph.bottom_up(
          top, [&](node_id id) { return rebuilt_.has(id); }, [](node_id) { return true; },
          [&](node_id id) { rebuilt_.set(id, with_canonical_arguments(id)); });
      const node_id next = canonical(rebuilt_[top]);
      const bool same = w_.graph[next].expression.is_equal(w_.graph[top].expression);
      if (same && w_.field.refinements() == refinements) break;
      top = next;
    }
    return checked(w_, input, top);
  }

  std::optional<node_id> written(const quotient& x) { return writer_.write(normal_form(x)); }

 private:
  /// Exact arithmetic waits for the top of its subtree. Anything else takes canonical operands.
  node_id with_canonical_arguments(node_id id) {
    const node& n = w_.graph[id];
    std::vector<node_id> children = n.children;
    for (node_id& child : children) child = rebuilt_[child];
    if (n.exact && n.is_arithmetic()) return remembered(rebuild(w_.graph, w_.limit, id, children));
    if (n.is == node::kind::sum || n.is == node::kind::product) {
      if (const auto joined = with_exact_part(n, children)) return *joined;
    }
    for (node_id& child : children) child = canonical(child);
    return rebuild(w_.graph, w_.limit, id, children);
  }

  /// Among floats or foreign objects, the exact operands count as one.
  std::optional<node_id> with_exact_part(const node& n, const std::vector<node_id>& children) {
    std::vector<node_id> exact;
    std::vector<node_id> others;
    for (const node_id id : children) (w_.graph[id].exact ? exact : others).push_back(id);
    const auto exact_part = join(w_.graph, n.is, exact);
    if (!exact_part) return std::nullopt;
    others.push_back(canonical(*exact_part));
    return join(w_.graph, n.is, others);
  }

  node_id remembered(node_id id) {
    const node& n = w_.graph[id];
    // The form of a symbolic root depends on the formal signs that the rest of a call has taken.
    if (cache_ == nullptr || !radical_cache::admits(n) || n.size.depth < 2 || n.has_symbol)
      return id;
    return cache_->answer(w_, id, [this](node_id k) { return canonical(k); });
  }

  node_id canonical(node_id id) {
    const node& n = w_.graph[id];
    const bool compound =
        n.is_arithmetic() ? n.is != node::kind::number : is_transparent(w_.graph, n);
    if (!n.exact || !compound) return id;
    if (!canonical_.has(id)) {
      canonical_.set(id, written(w_.values.value(id)).value_or(id));
    }
    return canonical_[id];
  }

  quotient normal_form(const quotient& value) {
    context& c = w_.field;
    quotient x = simplified(c, value);
    x = w_.options.rationalized ? rationalized(c, x) : in_lowest_terms(c, x);
    if (unity_index(x.num) <= 2 && unity_index(x.den) <= 2) return x;
    // Common factors show only over a basis.
    x = divide(c.atoms, cyclotomic_linear_form(c.atoms, c.base, x.num), x.den);
    return {cyclotomic_normal_form(c.atoms, c.base, x.num), x.den};
  }

  workspace& w_;
  radical_cache* cache_;
  writer writer_;
  node_table<node_id> rebuilt_;
  node_table<node_id> canonical_;
};

/// One call of radcan. Each step has a workspace of its own, and they share the budget.
class radcan_steps {
 public:
  radcan_steps(const settings& options, radical_cache* cache) : options_(options), cache_(cache) {}

  GiNaC::ex run(const GiNaC::ex& given) {
    const auto read = [&](workspace& w) { return w.graph[w.read(given)].expression; };
    const GiNaC::ex input = options_.real_roots ? in_workspace(branch::principal, read) : given;
    GiNaC::ex form = with_calls_as_variables(options_.formal_logs ? over_basis(input) : input);
    if (!has_calls_) return form;
    // The formal branch can hide an identity that holds on the principal one.
    const bool may_hide_zero = has_symbolic_roots_;
    GiNaC::ex settled = form;
    for (int round = 0; round < most_rounds && has_calls_; ++round) {
      const GiNaC::ex next = over_basis(settled);
      const bool repeats = next.is_equal(form) || next.is_equal(settled);
      form = next;
      if (repeats) break;
      settled = with_calls_as_variables(form);
      if (!has_calls_ || settled.is_equal(form)) {
        form = settled;
        break;
      }
    }
    return may_hide_zero && !form.is_zero() && is_identity(input) ? 0 : form;
  }

 private:
  template <class Step>
  std::invoke_result_t<Step, workspace&> in_workspace(branch rule, Step step) {
    workspace w(options_, rule);
    if (left_) w.limit = *left_;
    w.read_assumptions();
    auto result = step(w);
    left_ = w.limit;
    return result;
  }

  /// Among nested roots that are not real constants, what is found can depend on the order in which
  /// the spelling brought in the atoms. So such a form is read into a fresh tower until it settles.
  GiNaC::ex with_calls_as_variables(GiNaC::ex e) {
    const auto settles = [&](workspace& w) {
      const node_id id = canonicalizer(w, cache_).run(e);
      const node& form = w.graph[id];
      has_calls_ = call_survey(w.graph, w.limit, id).count() > 0;
      has_symbolic_roots_ = form.has_radical && form.has_symbol;
      const bool by_theory = form.size.depth < 2 || (form.is_algebraic && !form.has_imaginary);
      return std::exchange(e, form.expression).is_equal(e) || by_theory;
    };
    for (int round = 0; round < most_rounds; ++round) {
      try {
        if (in_workspace(branch::formal, settles)) break;
      } catch (const limit_reached&) {
        if (round == 0) throw;
        break;
      }
    }
    return e;
  }

  /// Logarithms need a workspace in which no root has been given a formal sign.
  GiNaC::ex over_basis(const GiNaC::ex& e) {
    return in_workspace(
        options_.formal_logs ? branch::formal : branch::principal, [&](workspace& w) {
          canonicalizer forms(w, nullptr);
          const auto write = [&](const quotient& x) { return forms.written(x); };
          const node_id input = w.graph.insert(e);
          return w.graph[checked(w, input, over_function_basis(w, input, write))].expression;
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
  radical_cache* cache_;
  std::optional<budget> left_;
  bool has_calls_ = false;
  bool has_symbolic_roots_ = false;
};

GiNaC::ex canonicalize(const GiNaC::ex& e, const GiNaC::radical_options& options,
                       radical_cache* cache) {
  return with_public_errors("radcan", [&] {
    return radcan_steps(GiNaC::radical_options_access::read(options), cache).run(e);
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
