// Keeps each base under one of its factors, and one spelling of each radicand.
#include "ginac/choose/input_bases.h"

#include "ginac/expr/objective.h"
#include "root/factored_root.h"

namespace surd {

bool are_proportional(const product_form& a, const product_form& b) {
  return a.atoms == b.atoms && a.sums == b.sums &&
         a.coefficient.primitive_part() == b.coefficient.primitive_part();
}

std::span<const power_base> input_bases::entries(const by_atom& bases, atom_id key) {
  const auto found = bases.find(key);
  return found == bases.end() ? std::span<const power_base>() : found->second;
}

bool input_bases::visit_root(const node& n) {
  if (n.exact && n.exponent) add_root(n);
  return visit_product(n);
}

bool input_bases::visit_product(const node& n) {
  for (const node_id id : n.children) {
    const node& factor = w_.graph[id];
    const bool raised = factor.is == node::kind::power && !factor.is_root;
    const node& base = raised ? w_.graph[factor.children[0]] : factor;
    if (n.exact && base.is == node::kind::sum && !base.is_radical_constant()) add_sum(base);
  }
  return true;
}

void input_bases::add_root(const node& root) {
  factor_table& table = values_.table();
  const node_id base = root.children[0];
  const product_form& value = values_.form(base);
  if (value.is_zero()) return;
  w_.limit.try_with(effort::half, [&] {
    const std::int64_t n = root.exponent->den();
    const product_form step = table.split(root_of(table, value, {1, n}));
    const auto lead = deepest_root(w_.field.atoms, step.atoms);
    // A root that denests is not worth keeping.
    if (!lead || w_.field.atoms[lead->atom].depth <= w_.graph[base].cost.depth) return;
    if (w_.field.atoms[lead->atom].is<modulus_atom>() && lead->exponent == fraction(1, 2)) return;
    insert(roots_[lead->atom], {base, table.split(value), n, step});
  });
}

void input_bases::add_sum(const node& sum) {
  const product_form& value = values_.form(sum.id);
  w_.limit.try_with(effort::trial, [&] {
    const product_form factors = values_.table().split(value);
    if (factors.sums.empty() || values_.table().depth(factors) < sum.cost.depth) return;
    insert(sums_[factors.sums.back().atom], {sum.id, factors, 1, factors});
  });
}

void input_bases::insert(std::vector<power_base>& bases, power_base fresh) {
  w_.limit.charge(50 * static_cast<work>(bases.size()));
  const auto twin = std::ranges::find_if(
      bases, [&](const power_base& x) { return are_proportional(x.value, fresh.value); });
  if (twin == bases.end()) return bases.push_back(std::move(fresh));
  if (twin->base == fresh.base) return;
  if (shortest_form.precedes(w_.graph, fresh.base, twin->base)) std::swap(fresh, *twin);
  if (fresh.index > 1) superseded_.insert(fresh.base);
}

}  // namespace surd
