// Each exponent of the generator is k times that of the rule, and a rest that stays.
#include "power/substitution.h"

#include <numeric>

namespace surd {
namespace {

/// For a variable the rest is less than the step. For a root its denominator is coprime to the
/// step's: with the step 1/2, the exponent 1/6 is one step and the rest -1/3.
std::int64_t steps_in(fraction e, fraction step) {
  if (step.is_integer()) return e.num() / step.num();
  const std::int64_t cofactor = e.den() / std::gcd(e.den(), step.den());
  const auto inverse = static_cast<std::int64_t>(n_invmod(cofactor % step.den(), step.den()));
  return checked_product((e * cofactor * step.den()).num(), inverse) % step.den();
}

}  // namespace

bool substitution::applies_to(const element& x) const {
  return x.any_power([&](const atom_power& f) {
    return f.atom == power.atom && steps_in(f.exponent, power.exponent) != 0;
  });
}

quotient substituted(context& c, const element& x, const substitution& rule) {
  if (!rule.applies_to(x)) return {x};
  const fraction step = rule.power.exponent;
  const auto is_replaced = [&](const atom_power& f) { return f.atom == rule.power.atom; };
  return with_images(c.atoms, x, is_replaced, [&](const atom_power& f) {
    const std::int64_t k = steps_in(f.exponent, step);
    quotient rest = power_of_atom(c.atoms, f.atom, f.exponent - step * k);
    if (c.atoms.depends(rest.den) == dependence::algebraic) rest = rationalized(c, rest);
    return multiply(c.atoms, rest, power(c.atoms, rule.value, k));
  });
}

quotient substituted(context& c, const quotient& x, const substitution& rule) {
  const quotient num = substituted(c, x.num, rule);
  const quotient den = substituted(c, x.den, rule);
  return divide(c.atoms, c.atoms.multiply(num.num, den.den), c.atoms.multiply(num.den, den.num));
}

}  // namespace surd
