// A sample proposes the multiples of Pi between which an angle lies, and the prover confirms them.
#include "sign/angles.h"

#include <array>

#include "induction.h"
#include "sign/domain.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// A guess at the integer part of x / unit.
slong whole_units(context& c, const quotient& x, const quotient& unit) {
  sampler& samples = samples_of(c);
  const ball ratio = samples.value(x.num, 0) / samples.value(x.den, 0) / samples.value(unit.num, 0);
  return ratio.is_smaller_than_two_to_the(30)
             ? arf_get_si(arb_midref(acb_realref(ratio.raw())), ARF_RND_FLOOR)
             : 0;
}

/// sin(x) has the sign of the product of these three as long as both gaps exceed -Pi.
struct arch {
  arch(context& c, const quotient& x) {
    const slong k = whole_units(c, x, pi_times(c, 1));
    sign = k % 2 == 0 ? 1 : -1;
    gaps = {add(c.atoms, {x, pi_times(c, -k)}), add(c.atoms, {pi_times(c, k + 1), -x})};
  }

  int sign = 1;
  std::array<quotient, 2> gaps;
};

element twice_cosine(std::int64_t twelfths) {
  return root_of_unity({twelfths, 12}) + root_of_unity({-twelfths, 12});
}

}  // namespace

quotient pi_times(context& c, fraction k) {
  return {domain_of(c).interpreter->pi().num.scaled(k.num(), k.den())};
}

signs sine_signs(context& c, const quotient& x) {
  const arch around(c, x);
  signs product = signs::of(around.sign);
  for (const quotient& gap : around.gaps) {
    const signs found = signs_of(c, gap);
    if (!found.within(signs::nonnegative)) return signs::real;
    product = product * found;
  }
  return product;
}

std::optional<quotient> with_sign_of_sine(context& c, const quotient& x) {
  const arch around(c, x);
  quotient product{around.sign};
  for (const quotient& gap : around.gaps) {
    if (signs_of(c, gap) == signs::positive) continue;
    if (signs_of(c, add(c.atoms, {gap, pi_times(c, 1)})) != signs::positive) return std::nullopt;
    product = multiply(c.atoms, product, gap);
  }
  return product;
}

std::optional<quotient> value_of_call(context& c, const std::string& f, const quotient& y) {
  auto value = domain_of(c).interpreter->call(f, y);
  const bool cosine = f == "acos";
  if (!value || (!cosine && f != "atan") || depends(c.atoms, y) != dependence::algebraic) {
    return value;
  }
  const slong nearest =
      whole_units(c, add(c.atoms, {*value, pi_times(c, {1, 24})}), pi_times(c, {1, 12}));
  const slong k = std::clamp<slong>(nearest, cosine ? 0 : -6, cosine ? 12 : 6);
  const element above = twice_cosine(cosine ? k : 6 - k);
  const element below = cosine ? element(2) : twice_cosine(k);
  const element error = c.atoms.multiply(above, y.den) - c.atoms.multiply(below, y.num);
  return signs_of(c, error) == signs::zero ? pi_times(c, {k, 12}) : value;
}

}  // namespace surd
