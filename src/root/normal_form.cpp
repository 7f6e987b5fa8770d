// Lowest terms, inverses and rational denominators.
#include "root/normal_form.h"

#include "field/cyclotomic.h"
#include "field/norm.h"
#include "field/polynomials.h"
#include "induction.h"
#include "root/relations.h"
#include "sign/samples.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// Where no theorem makes zero syntactic, a ball suggests a rational and the separation bound
/// decides.
element with_rational_recognized(context& c, element x) {
  const int depth = c.atoms.depth(x);
  if (depth < 2 || x.size() < 2 || c.atoms.depends(x) != dependence::algebraic) return x;
  if (depth == 2 && c.atoms.is_written_real(x)) return x;
  const auto guess = evident_rational(c.numbers.of(x, 256));
  if (!guess) return x;
  element rational = element::rational(guess->first, guess->second);
  return c.numbers.nonzero(x - rational) ? std::move(x) : std::move(rational);
}

}  // namespace

quotient simplified(context& c, const quotient& x) {
  quotient y = reduce(c, x);
  y.num = with_rational_recognized(c, std::move(y.num));
  if (y.is_whole()) return y;
  y = divide(c.atoms, std::move(y.num), with_rational_recognized(c, std::move(y.den)));
  if (!y.den.has_radicals()) return y;
  const bool constant = c.atoms.depends(y.den) == dependence::algebraic;
  if (constant && vanishes(c, y.den)) throw division_by_zero();
  if (const auto term = as_single_term(c, y)) {
    // One coefficient of the denominator may vanish where the whole does not.
    const bool safe = c.rule == branch::formal ? is_regular(c, term->den)
                                               : !signs_of(c, term->den).allows(signs::zero);
    if (safe) return simplified(c, *term);
  }
  if (constant) return y;
  const element completion(complement(fractional_content(c.atoms, y.den)));
  if (completion.is_one()) return y;
  return divide(c.atoms, c.atoms.multiply(y.num, completion), c.atoms.multiply(y.den, completion));
}

quotient invert(context& c, const quotient& x) {
  const quotient y = simplified(c, x);
  if (c.atoms.depends(y.num) == dependence::algebraic && vanishes(c, y.num)) {
    throw division_by_zero();
  }
  return inverse(c.atoms, y);
}

quotient rationalized(context& c, const quotient& x) {
  if (!x.den.has_radicals()) return x;
  const auto [cofactor, norm] = norm_of(c.atoms, x.den);
  if (norm.is_zero() || (norm.has_variables() && reduce(c, norm).num.is_zero())) {
    if (c.atoms.depends(x.den) == dependence::algebraic) throw division_by_zero();
    return x;
  }
  if (norm.has_variables() && seems_to_vanish(c, norm)) return x;
  element num = c.atoms.multiply(x.num, cofactor);
  // The norm from a reducible polynomial has needless factors, which show only over a basis.
  if (norm.has_variables() && unity_index(num) > 2) {
    num = cyclotomic_linear_form(c.atoms, c.base, num);
  }
  return reduce(c, divide(c.atoms, std::move(num), norm));
}

}  // namespace surd
