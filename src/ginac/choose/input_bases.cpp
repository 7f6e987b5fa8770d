// Files each word under one of its factors, and keeps one spelling of each radicand.
#include "ginac/choose/input_bases.h"

#include "root/factored_root.h"

namespace surd {

std::optional<atom_power> deepest_root(const tower& atoms, const monomial& m) {
  std::optional<atom_power> found;
  for (const atom_power& f : m) {
    if (atoms[f.atom].is_compound() &&
        (!found || atoms[f.atom].depth >= atoms[found->atom].depth)) {
      found = f;
    }
  }
  return found;
}

bool outranks(const node& a, const node& b) {
  const auto rank = [](const cost& x) {
    return std::tuple(x.inner_roots, x.radicands, x.leaves, x.bits);
  };
  return rank(a.cost) < rank(b.cost);
}

bool are_proportional(const product_form& a, const product_form& b) {
  return a.atoms == b.atoms && a.sums == b.sums &&
         a.coefficient.primitive_part() == b.coefficient.primitive_part();
}

const std::vector<power_base>& input_bases::entries(const by_atom& words, atom_id key) {
  static const std::vector<power_base>& none = *new std::vector<power_base>;
  const auto found = words.find(key);
  return found == words.end() ? none : found->second;
}

void input_bases::learn(node_id top) {
  const expression_graph& graph = w_.graph;
  const auto is_symbolic = [&](node_id id) {
    return graph[id].exact && !graph[id].is_radical_constant();
  };
  graph.bottom_up(
      top,
      [&](node_id id) {
        return seen_.contains(id) || graph[id].is_radical_constant() || !graph[id].has_radical;
      },
      [&](node_id id) {
        seen_.insert(id);
        const node& n = graph[id];
        if (!is_symbolic(id)) return;
        if (n.is_root && n.exponent) learn_root(n);
        if (n.is != node::kind::product && n.is != node::kind::power) return;
        for (node_id k : n.children) {
          if (graph[k].is == node::kind::power && !graph[k].is_root) k = graph[k].children[0];
          if (graph[k].is == node::kind::sum && is_symbolic(k)) learn_sum(k);
        }
      });
}

void input_bases::learn_root(const node& root) {
  factor_table& table = values_.table();
  const node_id base = root.children[0];
  const product_form& value = values_.form(base);
  if (value.is_zero()) return;
  shares_.attempt(portion::half, [&] {
    const std::int64_t n = root.exponent->den();
    const product_form step = table.split(root_of(table, value, {1, n}));
    const auto lead = deepest_root(w_.field.atoms, step.atoms);
    // A root that denests is not worth keeping.
    if (!lead || w_.field.atoms[lead->atom].depth <= w_.graph[base].cost.depth) return;
    if (w_.field.atoms[lead->atom].is<modulus_atom>() && lead->exponent == fraction(1, 2)) return;
    insert(roots_[lead->atom], {base, table.split(value), n, step});
  });
}

void input_bases::learn_sum(node_id sum) {
  const product_form& value = values_.form(sum);
  shares_.attempt(portion::trial, [&] {
    const product_form factors = values_.table().split(value);
    if (factors.sums.empty() || values_.table().depth(factors) < w_.graph[sum].cost.depth) return;
    insert(sums_[factors.sums.back().atom], {sum, factors, 1, factors});
  });
}

void input_bases::insert(std::vector<power_base>& words, power_base fresh) {
  w_.limit.charge(50 * static_cast<work>(words.size()));
  const auto twin = std::ranges::find_if(
      words, [&](const power_base& x) { return are_proportional(x.value, fresh.value); });
  if (twin == words.end()) return words.push_back(std::move(fresh));
  if (twin->base == fresh.base) return;
  const node& a = w_.graph[fresh.base];
  const node& b = w_.graph[twin->base];
  if (outranks(a, b) || (!outranks(b, a) && a.fingerprint < b.fingerprint)) std::swap(fresh, *twin);
  if (fresh.index > 1) outranked_.insert(fresh.base);
}

}  // namespace surd
