// A greedy descent on the count of leaves: first the roots from the deepest down, then the user's
// sums, then products of sums that are shorter multiplied out.
#include "ginac/choose/base_selection.h"

#include "ginac/expr/objective.h"
#include "root/factored_root.h"

namespace surd {
namespace {

/// Up to this index, every power of a user's root is tried.
constexpr std::int64_t largest_searched_index = 24;
/// A product of longer sums is not shorter than they are.
constexpr std::size_t most_merged_pairs = 64;
/// Outweighs any length.
constexpr double root_in_denominator = 1e6;

double exponent_leaves(fraction e) { return e == 1 || e == -1 ? 0 : 1; }

bool is_unit(const element& q) { return q.bits() == 1 && q.denominator().is_one(); }

}  // namespace

void nonzero_factors::include(factor_table& table, const product_form& x, bool nonzero) {
  for (const atom_power& f : x.sums) {
    if (nonzero || f.exponent < 0) sums.insert(f.atom);
  }
  for (const atom_power& f : x.atoms) {
    const atom& a = table.ring().atoms[f.atom];
    if (a.is_compound()) include(table, table.radicand(f.atom), nonzero);
    if (a.is_variable() && (nonzero || f.exponent < 0)) variables.insert(f.atom);
  }
}

double base_selection::leaves(const power_base& base, fraction e) const {
  if (e == 0) return 0;
  const node& n = w_.graph[base.base];
  const bool exposed = rational_denominators_ && e < 0 && (!e.is_integer() || n.cost.exposed);
  return n.cost.leaves + exponent_leaves(e) + (exposed ? root_in_denominator : 0);
}

double base_selection::leaves(const atom_power& f) const {
  const atom& a = c_.atoms[f.atom];
  if (a.is<variable_atom>()) {
    return w_.graph[w_.variables.node_of(f.atom)].cost.leaves + exponent_leaves(f.exponent);
  }
  if (a.is<integer_atom>()) return f.atom == tower::unity ? 1 : 2;
  double total = 1;
  for (const term& t : a.radicand.terms()) total += 1 + static_cast<double>(t.powers.size());
  return total;
}

double base_selection::leaves(const element& x) const {
  c_.limit.charge(100 * static_cast<work>(x.size()));
  double total = 0;
  std::set<std::pair<atom_id, fraction>> written;
  for (const term& t : x.terms()) {
    if (t.powers.empty() || abs(t.coefficient) != x.denominator()) total += 1;
    for (const atom_power& f : t.powers) {
      // Terms are collected over their roots.
      if (!c_.atoms[f.atom].is_compound() || written.emplace(f.atom, f.exponent).second) {
        total += leaves(f);
      }
    }
  }
  return total;
}

double base_selection::leaves(const product_form& x) const {
  double total = is_unit(x.coefficient) ? 0 : 1;
  for (const atom_power& f : x.atoms) total += leaves(f);
  for (const atom_power& f : x.sums) {
    double base = leaves(table_[f.atom]);
    for (const power_base& own : bases_.sums_with(f.atom)) {
      if (own.value.atoms.empty() && own.value.sums.size() == 1) {
        base = std::min(base, leaves(own, 1) + 0.5);
      }
    }
    total += base + exponent_leaves(f.exponent);
  }
  return total;
}

double base_selection::leaves(const power_product& p) const {
  double total = leaves(p.rest);
  for (const auto& [base, e] : p.powers) total += leaves(*base, e);
  return total;
}

double base_selection::fewest_leaves(const power_product& p) const {
  double total = 0;
  for (const atom_power& f : p.rest.sums) {
    if (!table_[f.atom].has_radicals()) total += leaves(table_[f.atom]);
  }
  return total;
}

/// The tower stores sqrt(2*x+2) as sqrt(2)*sqrt(x+1). Offer x+1 as a base only if it is simpler
/// than the input's 2*x+2, or two calls would alternate between them. And offer it alone if it is
/// shorter even with the sqrt(2).
std::vector<const power_base*> base_selection::bases_for(atom_id id) {
  const power_base* own = own_(id);
  std::vector<const power_base*> offered;
  for (const power_base& given : bases_.roots_over(id)) {
    if (own != nullptr && are_proportional(given.value, own->value)) {
      product_form constant{given.root.coefficient, given.root.atoms, {}};
      std::erase_if(constant.atoms,
                    [&](const atom_power& f) { return !c_.atoms[f.atom].is<integer_atom>(); });
      if (c_.atoms[id].is<modulus_atom>()) continue;
      if (!shortest_form.prefers(w_.graph[own->base].cost, w_.graph[given.base].cost)) {
        own = nullptr;
      } else if (leaves(*own, 1) + leaves(constant) <= leaves(given, 1)) {
        continue;
      }
    }
    offered.push_back(&given);
  }
  if (own != nullptr) offered.push_back(own);
  return offered;
}

/// The exponents in (0, 1) with which the base holds just this power of the atom, and its values.
std::vector<std::pair<fraction, product_form>> base_selection::powers_holding(
    const power_base& base, const atom_power& root) {
  if (base.index == 1) return {{root.exponent, {1, {root}, {}}}};
  std::vector<std::pair<fraction, product_form>> found;
  const fraction lead = exponent_of(root.atom, base.root.atoms);
  for (std::int64_t j = 1; j < base.index && j <= largest_searched_index; ++j) {
    if ((lead * j).fractional_part() == root.exponent) {
      found.emplace_back(fraction(j, base.index), table_.power(base.root, j));
    }
  }
  for (const fraction e : {root.exponent, 1 - root.exponent}) {
    if (!found.empty()) break;
    product_form value = table_.split(root_of(table_, base.value, e));
    if (deepest_root(c_.atoms, value.atoms) == root) found.emplace_back(e, std::move(value));
  }
  return found;
}

bool base_selection::has_no_new_pole(const step& s, const nonzero_factors& allowed) {
  nonzero_factors needed;
  needed.include(table_, s.rest, false);
  needed.include(table_, s.base->value, s.exponent < 0);
  return std::ranges::all_of(needed.variables,
                             [&](atom_id id) {
                               return allowed.variables.contains(id) ||
                                      !c_.atoms[id].sign.allows(signs::zero);
                             }) &&
         std::ranges::all_of(needed.sums, [&](sum_id id) {
           return allowed.sums.contains(id) || !signs_of(c_, table_[id]).allows(signs::zero);
         });
}

/// Tries base^(e+k) for each whole k that uses up a factor of `rest`, which is what base^e leaves.
void base_selection::try_whole_powers(const power_base& base, fraction e, const product_form& rest,
                                      const nonzero_factors& allowed, std::optional<step>& best) {
  std::set<std::int64_t> shifts{0};
  if (e != 0) shifts.insert(-1);
  for (const auto part : {&product_form::atoms, &product_form::sums}) {
    for (const atom_power& f : base.value.*part) {
      if (is_radical(f)) continue;
      const fraction ratio = exponent_of(f.atom, rest.*part) *
                             fraction(f.exponent > 0 ? 1 : -1, std::abs(f.exponent.num()));
      shifts.insert({ratio.floor(), -(-ratio).floor()});
    }
  }
  for (const std::int64_t k : shifts) {
    step tried{&base, e + k, k == 0 ? rest : table_.multiply(rest, table_.power(base.value, -k)),
               0};
    tried.leaves = leaves(base, tried.exponent) + leaves(tried.rest);
    if (tried.exponent != 0 && (!best || tried.leaves < best->leaves) &&
        has_no_new_pole(tried, allowed)) {
      best = std::move(tried);
    }
  }
}

/// A denominator that is multiplied out to a radicand would go back under its root.
bool base_selection::must_stay_split(const power_product& p, const atom_power& sum) const {
  return rational_denominators_ && sum.exponent < 0 &&
         std::ranges::any_of(p.powers, [&](const auto& power) {
           return !power.second.is_integer() && exponent_of(sum.atom, power.first->value.sums) != 0;
         });
}

/// On a tie c^2-v^2 reads better than its factors.
bool base_selection::merge_two_sums(power_product& p) {
  product_form& x = p.rest;
  for (auto f = x.sums.begin(); f != x.sums.end(); ++f) {
    for (auto g = x.sums.begin(); g != f; ++g) {
      c_.limit.charge(10);
      const element& a = table_[f->atom];
      const element& b = table_[g->atom];
      if (f->exponent != g->exponent || a.size() * b.size() > most_merged_pairs ||
          (must_stay_split(p, *f) && must_stay_split(p, *g))) {
        continue;
      }
      const element product = c_.atoms.multiply(a, b);
      if (product.size() < 2 ||
          leaves(product) > leaves(a) + leaves(b) + exponent_leaves(f->exponent)) {
        continue;
      }
      const product_form merged = table_.of({product});
      if (merged.sums.size() != 1 || merged.sums[0].exponent != 1 ||
          deepest_root(c_.atoms, merged.atoms)) {
        continue;
      }
      const std::int64_t k = f->exponent.num();
      // Inverting the merged sum would split it again.
      x.sums = x.sums / monomial{*g, *f} * pow(merged.sums, k);
      x = table_.multiply(x, table_.power({merged.coefficient, merged.atoms, {}}, k));
      return true;
    }
  }
  return false;
}

std::optional<power_product> base_selection::of(const product_form& x,
                                                const nonzero_factors& allowed) {
  power_product p{{}, x};
  const auto take = [&p](step& s) {
    p.powers.emplace_back(s.base, s.exponent);
    p.rest = std::move(s.rest);
  };
  while (const auto root = deepest_root(c_.atoms, p.rest.atoms)) {
    std::optional<step> best;
    for (const power_base* base : bases_for(root->atom)) {
      for (const auto& [e, value] : powers_holding(*base, *root)) {
        try_whole_powers(*base, e, table_.divide(p.rest, value), allowed, best);
      }
    }
    if (!best) return std::nullopt;
    take(*best);
  }
  for (;;) {
    std::optional<step> best;
    for (const atom_power& f : p.rest.sums) {
      if (must_stay_split(p, f)) continue;
      for (const power_base& base : bases_.sums_with(f.atom)) {
        std::optional<step> tried;
        try_whole_powers(base, 0, p.rest, allowed, tried);
        if (tried && !deepest_root(c_.atoms, tried->rest.atoms) &&
            tried->leaves < (best ? best->leaves : leaves(p.rest))) {
          best = std::move(tried);
        }
      }
    }
    if (!best) break;
    take(*best);
  }
  while (merge_two_sums(p)) continue;
  return p;
}

}  // namespace surd
