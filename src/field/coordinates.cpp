// Scales exponents by their atoms' periods.
#include "field/coordinates.h"

namespace surd {

coordinates::coordinates(budget& limit, std::span<const element* const> elements) {
  double terms = 0;
  for (const element* x : elements) {
    terms += static_cast<double>(x->size());
    for (const term& t : x->terms()) cover(index_, t.powers);
  }
  const double bytes = terms * (100 + 8 * static_cast<double>(index_.size()));
  budget::require_memory(bytes);
  limit.charge(4 * bytes);
}

std::vector<ulong> coordinates::exponents_of(const monomial& m) const {
  std::vector<ulong> exponents;
  exponents.reserve(index_.size());
  for (const auto& [atom, n] : index_) exponents.push_back((exponent_of(atom, m) * n).num());
  return exponents;
}

monomial coordinates::monomial_of(const std::vector<ulong>& exponents) const {
  monomial m;
  auto exponent = exponents.begin();
  for (const auto& [atom, n] : index_) {
    const auto k = static_cast<std::int64_t>(*exponent++);
    if (k != 0) m.push_back({atom, fraction(k, n)});
  }
  return m;
}

polynomial coordinates::of(const element& x) const {
  polynomial result;
  result.reserve(x.size());
  for (const term& t : x.terms()) result.push_back({exponents_of(t.powers), t.coefficient});
  return result;
}

element coordinates::back(const polynomial& f, const integer& denominator) const {
  std::vector<term> terms;
  terms.reserve(f.size());
  for (const polynomial_term& t : f) terms.push_back({monomial_of(t.exponents), t.coefficient});
  return {std::move(terms), denominator};
}

}  // namespace surd
