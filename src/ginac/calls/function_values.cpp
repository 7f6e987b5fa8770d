// Reads the node over each basis that could show something new.
#include "ginac/calls/function_values.h"

#include "ginac/calls/function_reader.h"
#include "ginac/expr/rebuild.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// A constant coefficient can be zero without the ring showing it.
bool has_vanishing_coefficients(context& c, const element& x) {
  const components parts = components_over(
      x, [&](const atom_power& f) { return c.atoms[f.atom].depends != dependence::algebraic; });
  return std::ranges::all_of(parts, [&](const auto& part) { return vanishes(c, part.second); });
}

signs signs_of_value(context& c, const identities& ring, quotient x) {
  if (has_vanishing_coefficients(c, x.num)) return signs::zero;
  if (!c.atoms.is_written_real(x.den)) x = ring.reduced(rationalized(c, x));
  signs found;
  for (const quotient& form : ring.forms(x)) found = found.both(signs_of(c, form));
  return found;
}

/// Whether x is zero once the powers in each term are joined, which restores u^a * u^(1-a) = u.
bool vanishes_when_joined(workspace& w, const element& x, const function_rules& rules) {
  std::vector<node_id> terms;
  for (const term& t : x.terms()) {
    const auto id = rules.written(w, {element({t}, 1)});
    if (!id) return false;
    terms.push_back(*id);
  }
  const node_id sum = join_terms(w.graph, terms);
  return has_vanishing_coefficients(w.field, function_reader(w, sum, rules).reduced_value(sum).num);
}

}  // namespace

signs signs_by_function_relations(workspace& w, node_id id) {
  const call_survey calls(w.graph, w.limit, id);
  if (calls.count() == 0) return w.graph[id].expression.is_zero() ? signs::zero : signs::any;
  const auto holds = [&](auto is_of_kind) {
    return calls.any([&](node_id k) { return is_of_kind(function_of(w.graph, w.graph[k])); });
  };
  // Sums of exponentials show signs that sinh and cosh hide, and half angles show squares.
  std::vector<function_rules> readings(1);
  if (holds(is_hyperbolic)) readings.push_back({.hyperbolas = chart::exponential});
  if (holds(has_angle)) readings.push_back({.half_angles = true});
  signs found;
  for (const function_rules& rules : readings) {
    if (rules.half_angles && calls.roots().empty() && !found.within(signs::real)) break;
    const bool ended = w.limit.try_with(effort::half, [&] {
      function_reader reading(w, id, rules);
      const quotient x = reading.reduced_value(id);
      found = found.both(signs_of_value(w.field, reading.ring(), x));
      if (found != signs::zero && found.allows(signs::zero) &&
          reading.basis().has_dependent_powers() && vanishes_when_joined(w, x.num, rules)) {
        found = signs::zero;
      }
    });
    if (!ended || found == signs::zero || !found.allows(signs::zero)) break;
  }
  return found;
}

std::optional<quotient> algebraic_value(workspace& w, node_id id) {
  const quotient x = function_reader(w, id, {}).reduced_value(id);
  const auto is_call = [&](node_id k) { return !w.graph[k].children.empty(); };
  return has_variable(w, x, is_call) ? std::nullopt : std::optional(x);
}

}  // namespace surd
