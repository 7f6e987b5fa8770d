// Keeps the generators of a group in echelon form.
#include "field/monomial_group.h"

#include <bit>

namespace surd {

monomial_group monomial_group::of_ratios(const element& x, budget& limit) {
  monomial_group group(limit);
  for (const term& t : x.terms()) group.insert(t.powers / x.terms().back().powers);
  return group;
}

monomial_group monomial_group::of_tower(const tower& atoms, const element& x) {
  monomial_group group(atoms.limit());
  for (const term& t : x.terms()) group.insert(t.powers);
  group.insert_radicands(atoms, x);
  return group;
}

void monomial_group::insert_radicands(const tower& atoms, const element& x) {
  for (const atom_id id : atoms.closure(x)) {
    for (const term& t : atoms[id].radicand.terms()) insert(t.powers);
  }
}

monomial monomial_group::remainder(monomial m) const {
  while (!m.empty()) {
    limit_.charge(100 + 30 * static_cast<work>(m.size()));
    const auto row = generators_.find(m[0].atom);
    if (row == generators_.end()) break;
    const fraction times = m[0].exponent * row->second[0].exponent.den();
    if (!times.is_integer()) break;
    m = radical_part(times == 1 ? m / row->second : m / pow(row->second, times));
  }
  return m;
}

void monomial_group::insert(const monomial& m) {
  const monomial rest = remainder(radical_part(m));
  if (rest.empty()) return;
  // Bezout's identity joins the two leading exponents into one.
  const auto known = generators_.find(rest[0].atom);
  const monomial old = known == generators_.end() ? monomial{} : known->second;
  const std::int64_t old_period = old.empty() ? 1 : old[0].exponent.den();
  const std::int64_t period = checked_lcm(old_period, rest[0].exponent.den());
  integer one;
  integer s;
  integer t;
  fmpz_xgcd(one.raw(), s.raw(), t.raw(), integer(period / old_period).raw(),
            integer((rest[0].exponent * period).num()).raw());
  const monomial joined =
      radical_part(pow(old, fmpz_get_si(s.raw())) * pow(rest, fmpz_get_si(t.raw())));
  generators_[rest[0].atom] = joined;
  insert(old);
  insert(rest);
  insert(pow(joined, period));
}

double monomial_group::order() const {
  double product = 1;
  for (const auto& [atom, g] : generators_) product *= static_cast<double>(g[0].exponent.den());
  return product;
}

double monomial_group::odd_order() const {
  double product = 1;
  for (const auto& [atom, g] : generators_) {
    const auto n = static_cast<std::uint64_t>(g[0].exponent.den());
    product *= static_cast<double>(n >> std::countr_zero(n));
  }
  return product;
}

std::vector<monomial> monomial_group::members() const {
  const double bytes = order() * (64 + 48 * static_cast<double>(generators_.size()));
  limit_.charge(2 * bytes);
  budget::require_memory(bytes);
  std::vector<monomial> all(1);
  for (const auto& [atom, g] : generators_) {
    const std::size_t count = all.size() * (g[0].exponent.den() - 1);
    for (std::size_t i = 0; i < count; ++i) all.push_back(radical_part(all[i] * g));
  }
  return all;
}

}  // namespace surd
