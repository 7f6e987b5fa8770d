// Descends through the atoms, one prime degree at a time.
#include "field/norm.h"

#include <functional>

#include "arith/factoring.h"
#include "field/enclosure.h"

namespace surd {
namespace {

using zero_test = std::function<bool(const element&)>;

struct descent_step {
  element cofactor;
  std::vector<element> coefficients;  ///< The last is x * cofactor.
};

/// One step down. The characteristic polynomial comes from traces (Faddeev and LeVerrier), and a
/// trace is q times the part of class 0. It stops at the first cofactor that would vanish.
descent_step descend(const tower& atoms, const element& x, int floor, const zero_test& vanishes) {
  monomial common = x.common_monomial();
  std::erase_if(common, [&](const atom_power& f) { return atoms[f.atom].depth < floor; });
  if (!common.empty()) {
    const element cofactor(complement(common));
    return {cofactor, {atoms.multiply(x, cofactor)}};
  }
  const auto [atom, period] = *periods_of(atoms, x, floor).rbegin();
  const grading grades{atom, 0, period, prime_divisors(period).front()};
  if (grades.classes == 2) {
    auto parts = grades.split(x);
    element conjugate = parts[0] - parts[1];
    if (vanishes && vanishes(conjugate)) return {1, {parts[0].scaled(2)}};
    return {std::move(conjugate),
            {parts[0], atoms.add(atoms.power(parts[0], 2), -atoms.power(parts[1], 2))}};
  }
  descent_step step{1, {}};
  for (std::int64_t k = 1;; ++k) {
    const element product = atoms.multiply(x, step.cofactor);
    step.coefficients.push_back(grades.split(product)[0].scaled(grades.classes, k));
    element next = atoms.add(product, -step.coefficients.back());
    if (k == grades.classes || next.is_zero() || (vanishes && vanishes(next))) return step;
    step.cofactor = std::move(next);
  }
}

norm_identity descend_to(const tower& atoms, const element& x, int floor,
                         const zero_test& vanishes) {
  std::vector<element> cofactors;
  norm_identity result{1, x};
  while (atoms.depth(result.norm) >= floor) {
    descent_step step = descend(atoms, result.norm, floor, vanishes);
    cofactors.push_back(std::move(step.cofactor));
    result.norm = std::move(step.coefficients.back());
  }
  // Smallest field first, where products are cheapest.
  for (std::size_t i = cofactors.size(); i-- > 0;) {
    result.cofactor = atoms.multiply(result.cofactor, cofactors[i]);
  }
  return result;
}

/// Only the real roots of a coprime base are known to be independent.
bool has_related_constants(const tower& atoms, const element& x) {
  return std::ranges::any_of(atoms.closure(x), [&](atom_id id) {
    const atom& a = atoms[id];
    return a.depends == dependence::algebraic &&
           (id == tower::unity || a.depth > 1 || a.is_retired());
  });
}

}  // namespace

periods periods_of(const tower& atoms, const element& x, int floor) {
  periods found;
  if (x.is_zero()) return found;
  // The last term is the shortest, as a rule.
  const monomial& origin = x.terms().back().powers;
  for (const term& t : x.terms()) {
    atoms.limit().charge(40 + 20 * static_cast<work>(t.powers.size() + origin.size()));
    monomial ratio = t.powers / origin;
    std::erase_if(ratio, [&](const atom_power& f) { return atoms[f.atom].depth < floor; });
    cover(found, ratio);
  }
  return found;
}

periods periods_in_tower(const tower& atoms, const std::vector<element>& elements) {
  periods box;
  for (const element& x : elements) {
    for (const term& t : x.terms()) cover(box, t.powers);
    for (const atom_id id : atoms.closure(x)) {
      for (const term& t : atoms[id].radicand.terms()) cover(box, t.powers);
    }
  }
  return box;
}

double degree_bound(const periods& box) {
  double product = 1;
  for (const auto& [atom, n] : box) product *= static_cast<double>(n);
  return product;
}

std::int64_t grading::class_of(const monomial& m) const {
  const std::int64_t steps = ((exponent_of(atom, m) - origin) * period).num();
  return (steps % classes + classes) % classes;
}

std::map<std::int64_t, element> grading::split(const element& x) const {
  std::map<std::int64_t, std::vector<term>> groups;
  for (const term& t : x.terms()) groups[class_of(t.powers)].push_back(t);
  std::map<std::int64_t, element> parts;
  for (auto& [j, terms] : groups) parts.emplace(j, element(std::move(terms), x.denominator()));
  return parts;
}

norm_identity norm_of(const tower& atoms, const element& x, int floor) {
  norm_identity formal = descend_to(atoms, x, floor, {});
  if (!formal.norm.is_zero() || !has_related_constants(atoms, x)) return formal;
  // Some atom's polynomial is reducible, as t^5 + 1 is, and x vanishes at one of its other roots.
  enclosure numbers(atoms);
  return descend_to(atoms, x, floor, [&](const element& y) {
    const components coefficients = components_over(
        y, [&](const atom_power& f) { return atoms[f.atom].depends != dependence::algebraic; });
    return std::ranges::none_of(
        coefficients, [&](const auto& part) { return numbers.nonzero(part.second).has_value(); });
  });
}

std::vector<element> characteristic_coefficients(const tower& atoms, const element& x) {
  return descend(atoms, x, 1, {}).coefficients;
}

}  // namespace surd
