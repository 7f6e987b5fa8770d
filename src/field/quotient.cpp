// Arithmetic that cancels formal common factors as it goes.
#include "field/quotient.h"

#include "field/polynomials.h"

namespace surd {

quotient divide(const tower& atoms, element num, element den) {
  if (den.is_one()) return {std::move(num), std::move(den)};
  for (;;) {
    if (den.is_zero()) throw division_by_zero();
    if (num.is_zero()) return {};
    if (!den.is_rational()) {
      common_factor cancelled = gcd(atoms, num, den);
      num = std::move(cancelled.first);
      den = std::move(cancelled.second);
    }
    const monomial shared = radical_part(den.common_monomial());
    if (shared.empty()) break;
    const element cofactor(complement(shared));
    num = atoms.multiply(num, cofactor);
    den = atoms.multiply(den, cofactor);
  }
  atoms.limit().charge(3 * gcd_work(num.words() + den.words()) +
                       static_cast<work>(num.size()) *
                           (100 + 3 * multiplication_work(num.words(), den.words())));
  const element unit = den.content().scaled(orientation(atoms, den));
  const integer& top = unit.leading().coefficient;
  return {num.scaled(unit.denominator(), top), den.scaled(unit.denominator(), top)};
}

quotient multiply(const tower& atoms, const quotient& a, const quotient& b) {
  return divide(atoms, atoms.multiply(a.num, b.num), atoms.multiply(a.den, b.den));
}

quotient add(const tower& atoms, std::vector<quotient> parts) {
  std::map<element, std::vector<element>, decltype(&precedes)> by_denominator(&precedes);
  for (quotient& x : parts) by_denominator[x.den].push_back(std::move(x.num));
  quotient total;
  for (auto& [den, numerators] : by_denominator) {
    element num = atoms.add(std::move(numerators));
    if (num.is_zero()) continue;
    if (total.num.is_zero()) {
      total = {std::move(num), den};
      continue;
    }
    const common_factor shared = gcd(atoms, total.den, den);
    total.num =
        atoms.add(atoms.multiply(total.num, shared.second), atoms.multiply(num, shared.first));
    total.den = atoms.multiply(total.den, shared.second);
  }
  return divide(atoms, std::move(total.num), std::move(total.den));
}

quotient inverse(const tower& atoms, const quotient& x) { return divide(atoms, x.den, x.num); }

quotient power(const tower& atoms, const quotient& x, std::int64_t k) {
  if (k < 0) return power(atoms, inverse(atoms, x), -k);
  return k == 1 ? x : divide(atoms, atoms.power(x.num, k), atoms.power(x.den, k));
}

quotient power_of_atom(const tower& atoms, atom_id id, fraction e) {
  if (e >= 0) return {atoms.expand({{id, e}})};
  return inverse(atoms, {atoms.expand({{id, -e}})});
}

}  // namespace surd
