// Trager's algorithm. If the norm of f(x - theta) is square-free, its irreducible factors meet that
// polynomial in irreducible ones. Gcds use exact zero tests, so every factor is a true one even
// where the atoms are related.
#include "solve/factors.h"

#include "field/norm.h"
#include "field/polynomials.h"

namespace surd {
namespace {

/// All but finitely many shifts are good, and nearly always the first.
constexpr slong most_shifts = 6;

ring_factors squarefree_parts(const polynomial_ring& ring, const ring_polynomial& f) {
  ring_factors parts;
  ring_polynomial repeated = ring.gcd(f, ring.derivative(f));
  ring_polynomial distinct = ring.divide(f, repeated).first;
  for (std::int64_t k = 1; degree(distinct) > 0; ++k) {
    ring_polynomial more_often = ring.gcd(distinct, repeated);
    ring_polynomial part = ring.divide(distinct, more_often).first;
    if (degree(part) > 0) parts.emplace_back(std::move(part), k);
    repeated = ring.divide(repeated, more_often).first;
    distinct = std::move(more_often);
  }
  return parts;
}

/// Zero at first, since many factors have different norms as they are.
quotient shift_for(const monomial_group& field, slong attempt) {
  std::vector<term> terms;
  integer weight = attempt;
  for (const auto& [lead, g] : field.generators()) {
    terms.push_back({g, weight});
    weight *= attempt;
  }
  return {element(std::move(terms), 1)};
}

void split(const polynomial_ring& ring, const ring_polynomial& f, const monomial_group& field,
           factoring kind, slong attempt, std::vector<ring_polynomial>& found) {
  if (degree(f) == 1 || attempt > most_shifts) return found.push_back(f);
  const tower& atoms = ring.field().atoms;
  const quotient theta = ring.reduced(shift_for(field, attempt));
  ring_polynomial rest = ring.shifted(f, -theta);
  const element norm = norm_of(atoms, ring.to_element(rest)).norm;
  if (norm.is_zero()) return found.push_back(f);
  auto norms = factor(atoms, norm, kind).factors;
  std::erase_if(norms, [&](const auto& entry) { return !ring.has_variable(entry.first); });
  for (std::size_t i = 0; i < norms.size() && degree(rest) > 0; ++i) {
    const bool last = i + 1 == norms.size();
    const ring_polynomial part = last ? rest : ring.gcd(rest, ring.from_element(norms[i].first));
    if (degree(part) == 0) continue;
    rest = ring.divide(rest, part).first;
    if (attempt > 0 && norms[i].second == 1) {
      found.push_back(ring.shifted(part, theta));
    } else {
      split(ring, ring.shifted(part, theta), field, kind, attempt + 1, found);
    }
  }
}

}  // namespace

monomial_group field_of(const tower& atoms, const ring_polynomial& f) {
  monomial_group field(atoms.limit());
  for (const quotient& a : f) {
    for (const element* x : {&a.num, &a.den}) {
      const monomial_group own = monomial_group::of_tower(atoms, *x);
      for (const auto& [lead, g] : own.generators()) field.insert(g);
    }
  }
  return field;
}

ring_factors formal_factors(const polynomial_ring& ring, const ring_polynomial& f, factoring kind) {
  const element whole = ring.to_element(f);
  const element body = whole.without(radical_part(whole.common_monomial()));
  ring_factors found;
  for (const auto& [g, k] : factor(ring.field().atoms, body, kind).factors) {
    if (!ring.has_variable(g)) continue;
    found.emplace_back(ring.monic(ring.from_element(g)), k);
  }
  return found;
}

ring_factors factors_over(const polynomial_ring& ring, const ring_polynomial& f,
                          const monomial_group& field, factoring kind) {
  ring_factors found;
  for (const auto& [part, k] : squarefree_parts(ring, f)) {
    std::vector<ring_polynomial> irreducibles;
    split(ring, part, field, kind, 0, irreducibles);
    for (ring_polynomial& g : irreducibles) found.emplace_back(std::move(g), k);
  }
  return found;
}

ring_factors squarefree_parts(const polynomial_ring& ring, const ring_factors& factors) {
  std::map<std::int64_t, element> products;
  for (const auto& [g, k] : factors) {
    element& product = products.try_emplace(k, 1).first->second;
    product = ring.field().atoms.multiply(product, ring.to_element(g));
  }
  ring_factors parts;
  for (const auto& [k, g] : products) parts.emplace_back(ring.monic(ring.from_element(g)), k);
  return parts;
}

}  // namespace surd
