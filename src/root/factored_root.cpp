// (f^k * g)^e = |f|^(k*e) * (sign(f)^k * g)^e for a real f.
#include "root/factored_root.h"

#include "root/cancellation.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// base^e, with the whole part of the power left unexpanded.
product_form power_of(factor_table& table, const product_form& base, fraction e) {
  const product_form whole = table.power(base, e.floor());
  if (e.is_integer()) return whole;
  const quotient expanded = table.expanded(base);
  const quotient radicand = divide(table.ring().atoms, expanded.num, expanded.den);
  return table.multiply(whole, table.of(power(table.ring(), radicand, e.fractional_part())));
}

}  // namespace

product_form root_of(factor_table& table, const product_form& x, fraction e) {
  if (x.is_zero()) return table.power(x, e < 0 ? -1 : 1);
  const bool radical = std::ranges::any_of(
      x.sums, [&](const atom_power& f) { return table[f.atom].has_radicals(); });
  const product_form factors = radical ? in_lowest_terms(table, x) : x;
  product_form inside = factors;
  product_form outside;
  for (const atom_power& f : factors.sums) {
    // The ring splits a product of polynomials as well, but has to expand it first.
    if (!table[f.atom].has_radicals() && (f.exponent == 1 || f.exponent == -1)) continue;
    const signs sign = signs_of(table.ring(), table[f.atom]);
    const bool even = f.exponent.num() % 2 == 0;
    if (sign == signs::zero || !(sign.is_one_sided() || (even && sign.within(signs::real)))) {
      continue;
    }
    const int s = sign.within(signs::nonnegative) ? 1 : -1;
    outside = table.multiply(outside, sign.is_one_sided()
                                          ? power_of(table, {s, {}, {{f.atom, 1}}}, f.exponent * e)
                                          : power_of(table, product_form::of_sum(f.atom, 2),
                                                     f.exponent * e * fraction(1, 2)));
    inside = {inside.coefficient.scaled(even ? 1 : s), inside.atoms, inside.sums / monomial{f}};
  }
  return table.multiply(outside, power_of(table, inside, e));
}

}  // namespace surd
