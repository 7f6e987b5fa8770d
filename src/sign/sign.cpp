// Signs of constants by balls and exact zero tests, and the branch that they pick.
#include "sign/sign.h"

#include "field/norm.h"
#include "induction.h"
#include "sign/prover.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// No bound separates a transcendental number from zero, so the search has to stop somewhere.
constexpr slong transcendental_precision = 1 << 12;

signs algebraic_signs(context& c, const element& x) {
  ball z = c.numbers.of(x, 64);
  if (z.accurate_bits() < 8 || !z.excludes_zero()) {
    if (vanishes(c, x)) return signs::zero;
    z = c.numbers.accurate(x, 8);
  }
  if (z.excludes_reals()) return signs::nonreal;
  if (z.is_real()) return signs::of(z.real_sign());
  // No precision shows that an imaginary part is zero.
  const quotient gap = add(c.atoms, {{x}, -conjugate(c, x)});
  return vanishes(c, gap.num) ? signs::of(z.real_sign()) : signs::nonreal;
}

signs numeric_signs(context& c, const element& x) {
  const bool real = c.atoms.is_written_real(x);
  for (slong precision = 64; precision <= transcendental_precision; precision *= 4) {
    const ball z = c.numbers.of(x, precision);
    if (z.excludes_reals()) return signs::nonreal;
    if (z.real_sign() == 0) continue;
    return real || z.is_real() ? signs::of(z.real_sign())
                               : signs::of(z.real_sign()).either(signs::nonreal);
  }
  return signs::any;
}

}  // namespace

std::optional<int> sole_sign(signs found) {
  for (const int s : {-1, 0, 1}) {
    if (found == signs::of(s)) return s;
  }
  return std::nullopt;
}

// No nested atom lies on the cut, so conjugation commutes with its powers.
quotient conjugate(context& c, const element& x) {
  const auto nonreal = [&](const atom_power& f) {
    return !c.atoms[f.atom].sign.within(signs::real);
  };
  return with_images(c.atoms, x, nonreal, [&](const atom_power& f) {
    return f.atom == tower::unity ? quotient{root_of_unity(-f.exponent)}
                                  : power(c, conjugate(c, c.atoms[f.atom].radicand), f.exponent);
  });
}

signs termwise_signs(const tower& atoms, const element& x) {
  signs total = signs::zero;
  for (const term& t : x.terms()) {
    signs product = signs::of(t.coefficient.sign());
    for (const atom_power& f : t.powers) {
      const signs s = atoms[f.atom].sign;
      product = product * (is_radical(f) ? s : s.power(f.exponent.num()));
    }
    total = &t == &x.leading() ? product : total + product;
  }
  return total;
}

signs signs_of(context& c, const element& x) {
  const signs plain = termwise_signs(c.atoms, x);
  if (plain == signs::positive || plain == signs::negative || plain == signs::zero) return plain;
  const dependence depends = c.atoms.depends(x);
  if (depends == dependence::algebraic) return algebraic_signs(c, x);
  if (const auto known = c.known_signs.find(x); known != c.known_signs.end()) return known->second;
  const signs found =
      plain.both(depends == dependence::numeric ? numeric_signs(c, x) : signs_on_domain(c, x));
  c.known_signs.emplace(x, found);
  return found;
}

bool vanishes(context& c, const element& x) {
  if (x.size() <= 1) return x.is_zero();
  if (c.numbers.of(x, 64).excludes_zero()) return false;
  const element y = reduce(c, x).num;
  return c.atoms.depth(y) <= 1 ? y.is_zero() : !c.numbers.nonzero(y);
}

bool is_regular(context& c, const element& x) {
  if (is_on_thin_domain(c, x)) return !signs_of(c, x).allows(signs::zero);
  if (!x.has_radicals()) return !x.is_zero() && !seems_to_vanish(c, x);
  if (!signs_of(c, x).allows(signs::zero)) return true;
  const element norm = reduce(c, norm_of(c.atoms, x).norm).num;
  return !norm.is_zero() && !seems_to_vanish(c, norm);
}

ball principal_power(enclosure& numbers, const element& x, signs sign, fraction e,
                     slong precision) {
  const ball z = numbers.of(x, precision);
  if (sign == signs::nonreal) return pow(z, e);
  if (sign == signs::positive) return nonnegative_pow(z, e);
  return ball::unity(e, precision) * nonnegative_pow(-z, e);
}

quotient on_branch(context& c, const quotient& root, std::int64_t n,
                   const std::function<ball(slong precision)>& principal) {
  for (slong precision = 64;; precision *= 2) {
    c.limit.charge(300 * ball_work(precision));
    const ball ratio = principal(precision) * c.numbers.of(root.den, precision) /
                       c.numbers.of(root.num, precision);
    if (const auto k = root_of_unity_index(ratio, n)) {
      return {c.atoms.multiply(root.num, root_of_unity(fraction(*k, n) * 2)), root.den};
    }
  }
}

}  // namespace surd
