// The candidates for a constant and for a product form, and the filter on them.
#include "ginac/choose/candidate_selector.h"

#include "root/cancellation.h"

namespace surd {

candidate_selector::candidate_selector(workspace& w, product_reader& values, const objective& goal,
                                       node_id top)
    : w_(w),
      values_(values),
      goal_(goal),
      bases_(w, values),
      products_(w, values.table(), bases_, goal),
      constants_(w, values.quotients(), goal),
      coefficients_(w.graph, w.limit) {
  bases_.collect(top);
}

bool candidate_selector::is_gain(node_id candidate, node_id current) {
  const cost& now = w_.graph[current].cost;
  const cost& then = w_.graph[candidate].cost;
  if (then.depth > now.depth || !goal_.prefers(then, now)) return false;
  if (goal_.rational_denominators) return true;
  if (then.depth == now.depth) {
    if (then.leaves > now.leaves || then.inner_roots > now.inner_roots) return false;
    // With symbols, a spelling stays as the user wrote it unless the gain is plain to see.
    const bool tie = goal_.size(then) == goal_.size(now) && then.inner_roots == now.inner_roots &&
                     then.radicands == now.radicands;
    if (tie && !w_.graph[current].is_radical_constant()) return false;
  }
  return !goal_.keeps_coefficients || coefficients_.keeps(candidate, current);
}

node_id candidate_selector::best_of(const std::vector<node_id>& candidates, node_id current) {
  node_id best = current;
  for (const node_id id : candidates) {
    if (goal_.prefers(w_.graph[id].cost, w_.graph[best].cost) && is_gain(id, current)) best = id;
  }
  return best;
}

node_id candidate_selector::of_constant(node_id id, const quotient& value, int depth) {
  const node& n = w_.graph[id];
  node_id best = of_expanded_constant(n, value, depth);
  // Also try the product in factored form, unless the result has at most 4 leaves, which
  // (a+b)*(c+d) cannot beat.
  const auto has_sum = [&](node_id k) { return w_.graph[k].has_sum; };
  if (n.is == node::kind::product && n.children.size() > 2 &&
      std::ranges::count_if(n.children, has_sum) > 1 && w_.graph[best].cost.leaves > 4) {
    w_.limit.try_with(effort::half, [&] { best = best_of({of_product(id)}, best); });
  }
  return best;
}

node_id candidate_selector::of_expanded_constant(const node& n, const quotient& value, int depth) {
  // The root of an atom's content has gone to other atoms, and is no shorter apart.
  if (constants_.is_reduced(n, value) || values_.quotients().is_atom_as_written(n)) return n.id;
  const quotient x = simplified(w_.field, value);
  const bool written_real = constants_.is_written_real(n, value);
  // A real value is written with real roots, and sqrt(8) is 2*sqrt(2), although that may be longer.
  if (!written_real && !goal_.rational_denominators) {
    const auto real = constants_.real_spelling(x, depth);
    if (real && w_.graph[*real].cost.may_replace(n.cost)) return *real;
  }
  const node_id reduced = n.is_root ? constants_.reduced_surd(n).value_or(n.id) : n.id;
  const node_id best = best_of(constants_.spellings(x, n.cost), reduced);
  if (n.is_root && n.cost.depth == 1 && written_real) constants_.note_written(best, x);
  return best;
}

node_id candidate_selector::of_product(node_id id) {
  const node& n = w_.graph[id];
  const product_form& value = values_.form(id);
  if (!values_.is_affordable(id) && !n.is_radical_constant()) return id;
  bases_.collect(id);
  const std::vector<product_form> forms = normal_forms(value);
  const nonzero_factors allowed = denominators_in(id);
  std::vector<node_id> candidates;
  for (const product_form& x : forms) add_spellings(n, x, allowed, candidates);
  if (!n.is_radical_constant() && values_.table().depends(forms[0]) == dependence::algebraic) {
    const quotient x = simplified(w_.field, values_.table().expanded(forms[0]));
    std::ranges::copy(constants_.spellings(x, n.cost), std::back_inserter(candidates));
  }
  // sqrt(2*x+2) and sqrt(x+1) get one radicand, even where the other is as short.
  if (n.is_root && bases_.has_better_spelling(n.children[0]) && !candidates.empty()) {
    const cost& common = w_.graph[candidates[0]].cost;
    if (common.may_replace(n.cost) && common.depth <= n.cost.depth &&
        (!goal_.rational_denominators || common.denominators <= n.cost.denominators)) {
      return best_of(candidates, candidates[0]);
    }
  }
  return best_of(candidates, id);
}

/// The objective's own comes first. Lowest terms can be longer than the factors as they stand.
std::vector<product_form> candidate_selector::normal_forms(const product_form& value) {
  factor_table& table = values_.table();
  if (goal_.rational_denominators) return {rationalized(table, value)};
  std::vector<product_form> forms{in_lowest_terms(table, value)};
  if (product_form split = table.split(value); split != forms[0]) forms.push_back(std::move(split));
  return forms;
}

void candidate_selector::add_spellings(const node& n, const product_form& x,
                                       const nonzero_factors& allowed,
                                       std::vector<node_id>& candidates) {
  const auto is_modulus = [&](const atom_power& f) {
    return w_.field.atoms[f.atom].is<modulus_atom>();
  };
  const bool may_grow = goal_.rational_denominators || values_.table().depth(x) < n.cost.depth ||
                        std::ranges::any_of(x.atoms, is_modulus);
  const auto spelled =
      products_.spell(x, allowed, may_grow ? product_writer::unbounded : n.cost.leaves);
  if (!spelled) return;
  candidates.push_back(*spelled);
  if (!goal_.keeps_coefficients || coefficients_.keeps(*spelled, n.id)) return;
  std::set<atom_id> readable;
  for (const node_id symbol : coefficients_.readable(n.id)) {
    readable.insert(w_.variables.variable_for(symbol));
  }
  if (const auto collected = products_.spell_collected(x, allowed, readable)) {
    candidates.push_back(*collected);
  }
}

nonzero_factors candidate_selector::denominators_in(node_id top) {
  nonzero_factors found;
  const auto enters = [](const node& n) { return n.has_denominator && !n.is_radical_constant(); };
  w_.graph.for_each_node(top, enters, [&](const node& n) {
    w_.limit.charge(30);
    if (enters(n) && n.exponent && *n.exponent < 0) {
      found.include(values_.table(), values_.table().split(values_.form(n.children[0])), true);
    }
  });
  return found;
}

}  // namespace surd
