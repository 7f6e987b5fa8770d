// Lowest terms, inverses and rational denominators.
#include "root/normal_form.h"

#include "field/norm.h"
#include "field/polynomials.h"
#include "induction.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// Where no theorem makes zero syntactic, a ball suggests a rational and the separation bound
/// decides.
element unmasked(context& c, element x) {
  const int depth = c.atoms.depth(x);
  if (depth < 2 || x.size() < 2 || c.atoms.depends(x) != nature::algebraic) return x;
  if (depth == 2 && c.atoms.is_written_real(x)) return x;
  const auto guess = evident_rational(c.numbers.of(x, 256));
  if (!guess) return x;
  element rational = element::rational(guess->first, guess->second);
  return c.numbers.nonzero(x - rational) ? std::move(x) : std::move(rational);
}

}  // namespace

quotient simplified(context& c, const quotient& x) {
  quotient y = reduce(c, x);
  y.num = unmasked(c, std::move(y.num));
  if (y.is_whole()) return y;
  y = divide(c.atoms, std::move(y.num), unmasked(c, std::move(y.den)));
  if (!y.den.has_radicals()) return y;
  if (c.atoms.depends(y.den) != nature::algebraic) {
    const element completion(complement(fractional_content(c.atoms, y.den)));
    if (completion.is_one()) return y;
    return divide(c.atoms, c.atoms.multiply(y.num, completion),
                  c.atoms.multiply(y.den, completion));
  }
  if (vanishes(c, y.den)) throw division_by_zero();
  return y;
}

quotient invert(context& c, const quotient& x) {
  const quotient y = simplified(c, x);
  if (c.atoms.depends(y.num) == nature::algebraic && vanishes(c, y.num)) throw division_by_zero();
  return inverse(c.atoms, y);
}

quotient rationalized(context& c, const quotient& x) {
  if (!x.den.has_radicals()) return x;
  norm_identity identity = norm_of(c.atoms, x.den);
  if (identity.norm.is_zero()) {
    if (c.atoms.depends(x.den) != nature::algebraic) return x;
    if (vanishes(c, x.den)) throw division_by_zero();
    identity = norm_of(c.atoms, x.den, 1, [&](const element& y) { return vanishes(c, y); });
  }
  return reduce(c, divide(c.atoms, c.atoms.multiply(x.num, identity.cofactor), identity.norm));
}

}  // namespace surd
