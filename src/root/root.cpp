// A root is taken factor by factor. (f*g)^e = f^e * g^e holds whenever f >= 0, so the factors of
// known sign leave the root, and the others stay together.
#include "root/root.h"

#include "arith/factoring.h"
#include "field/polynomials.h"
#include "root/modulus.h"
#include "root/normal_form.h"
#include "root/radicand.h"
#include "root/recombination.h"
#include "root/related_roots.h"
#include "sign/arguments.h"
#include "sign/formal.h"
#include "sign/parts.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// base^e for a base that split() leaves whole, and that is not known to be negative.
quotient power_of_factor(context& c, const element& base, signs sign, fraction e) {
  if (e.is_integer()) return power(c.atoms, {base}, e.num());
  const monomial& m = base.leading().powers;
  if (base == element(m) && m.size() == 1 && is_radical(m[0])) {
    // (a^f)^e = a^(f*e), since f < 1.
    const atom& a = c.atoms[m[0].atom];
    if (m[0].atom == tower::unity) return {root_of_unity(m[0].exponent * e)};
    if (a.is<modulus_atom>()) return power_of_atom(c.atoms, m[0].atom, m[0].exponent * e);
    return power(c, {a.radicand}, m[0].exponent * e);
  }
  if (auto root = denested_power(c, base, sign, e)) return std::move(*root);
  if (const auto halves = split_by_known_roots(c, base, sign)) {
    return multiply(c.atoms, power(c, {halves->first}, e), power(c, {halves->second}, e));
  }
  const signs of_powers = sign.within(signs::nonnegative) ? sign : sign.either(signs::nonzero);
  const atom_id id = c.atoms.adjoin(base, of_powers);
  if (of_powers.within(c.atoms[id].sign)) c.atoms[id].sign = of_powers;
  split_known_roots_by(c, id);
  return power_of_atom(c.atoms, id, e);
}

/// (num/den)^e without a root of the whole, where the arguments of the factors allow it.
std::optional<quotient> power_by_arguments(context& c, const std::vector<radicand_factor>& rest,
                                           const element& num, const element& den, fraction e) {
  if (!den.is_one()) {
    for (const int s : {1, -1}) {
      if (!arguments_subtract(c, num.scaled(s), den.scaled(s))) continue;
      return multiply(c.atoms, power(c, {num.scaled(s)}, e), power(c, {den.scaled(s)}, -e));
    }
    return std::nullopt;
  }
  const auto& [base, k] = rest[0];
  if (rest.size() > 1 || k == 1 || c.atoms.is_written_real(base) || !parts_of(c, base)) {
    return std::nullopt;
  }
  for (int quarter = 0; quarter < 4; ++quarter) {
    const element f = c.atoms.multiply(base, root_of_unity({quarter, 2}));
    if (c.atoms.power(f, k) == num && arguments_multiply(c, f, k)) return power(c, {f}, e * k);
  }
  return std::nullopt;
}

/// The power of the factors that have no sign, times -1 if `negative`.
quotient power_of_rest(context& c, const std::vector<radicand_factor>& rest, bool negative,
                       fraction e) {
  if (rest.empty()) return {negative ? root_of_unity(e) : 1};
  element num = negative ? -1 : 1;
  element den = 1;
  for (const auto& [base, k] : rest) {
    element& side = k > 0 ? num : den;
    side = c.atoms.multiply(side, c.atoms.power(base, std::abs(k)));
  }
  if (c.rule == branch::principal && depends(c.atoms, {num, den}) == dependence::symbolic) {
    if (auto root = power_by_arguments(c, rest, num, den, e)) return std::move(*root);
  }
  if (!den.is_one()) num = c.atoms.multiply(num, reciprocal(c, den));
  const signs sign = signs_of(c, num);
  if (c.atoms.depends(num) == dependence::algebraic && (rest.size() > 1 || num.size() == 1)) {
    quotient root{negative ? root_of_unity(e) : 1};
    for (const auto& [base, k] : rest) {
      root = multiply(c.atoms, root, power_of_factor(c, base, signs::nonreal, e * k));
    }
    return on_branch(c, root, e.den(), [&](slong precision) {
      return principal_power(c.numbers, num, sign, e, precision);
    });
  }
  const bool turned = sign.within(signs::nonpositive);
  const quotient scale = power(c, {num.content()}, e);
  const element base = num.primitive_part().scaled(turned ? -1 : 1);
  return multiply(c.atoms, {c.atoms.multiply(scale.num, root_of_unity(turned ? e : 0))},
                  power_of_factor(c, base, turned ? -sign : sign, e));
}

/// The signs that the factors are taken to have.
std::vector<signs> signs_on_branch(context& c, const std::vector<radicand_factor>& factors) {
  std::vector<signs> found;
  for (const auto& [base, k] : factors) {
    const signs proved = signs_of(c, base);
    const bool open = !proved.is_one_sided() && !base.has_radicals();
    found.push_back(open ? formal_sign(c, base).value_or(proved) : proved);
  }
  return found;
}

/// x^e for a reduced x and 0 < e < 1.
quotient root(context& c, const quotient& x, fraction e) {
  const auto [unit, factors] = split(c, x);
  const std::vector<signs> sign = signs_on_branch(c, factors);
  if (std::ranges::count(sign, signs::zero) != 0) return {};
  bool negative = unit.leading().coefficient.sign() < 0;
  quotient result{c.atoms.expand(pow(c.base.factor_rational(negative ? -unit : unit), e))};
  std::vector<radicand_factor> rest;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    const auto& [base, k] = factors[i];
    const bool odd = k % 2 != 0;
    quotient part{1};
    if (sign[i].within(signs::nonnegative)) {
      part = power_of_factor(c, base, sign[i], e * k);
    } else if (sign[i].within(signs::nonpositive)) {
      part = power_of_factor(c, -base, -sign[i], e * k);
      negative ^= odd;
    } else if (sign[i].within(signs::real) && c.rule == branch::principal) {
      // An odd power gives up only those even powers that leave the root altogether.
      const std::int64_t step = checked_lcm(2, e.den());
      const std::int64_t even = odd ? checked_product(fraction(k, step).floor(), step) : k;
      if (even != 0) part = power_of_modulus(c, base, e * even);
      if (odd) rest.push_back({base, k - even});
    } else {
      rest.push_back(factors[i]);
    }
    result = multiply(c.atoms, result, part);
  }
  return multiply(c.atoms, result, power_of_rest(c, rest, negative, e));
}

}  // namespace

element reciprocal(context& c, const element& x) {
  if (!c.reciprocals.contains(x)) {
    atom variable;
    variable.depends = std::max(dependence::numeric, c.atoms.depends(x));
    variable.sign = signs::nonzero;
    variable.kind = reciprocal_atom{x, "~" + std::to_string(c.reciprocals.size())};
    c.reciprocals.emplace(x, c.atoms.add_variable(std::move(variable)));
  }
  return element_of(c.reciprocals.at(x));
}

quotient power(context& c, const quotient& x, fraction e) {
  if (x.num.is_one() && x.is_whole()) return x;
  if (e < 0) return invert(c, power(c, x, -e));
  if (e.is_integer()) return power(c.atoms, x, e.num());
  quotient y = simplified(c, x);
  if (y.num.is_zero()) return y;
  if (!y.is_whole() && c.atoms.depends(y.den) == dependence::algebraic) y = rationalized(c, y);
  const fraction part = e.fractional_part();
  std::optional<quotient> found;
  if (y.is_whole()) {
    const auto& known = c.known_roots[y.num];
    if (const auto entry = known.find(part); entry != known.end()) found = entry->second;
  }
  if (!found) {
    found = root(c, y, part);
    if (y.is_whole()) c.known_roots[y.num].emplace(part, *found);
  }
  if (e < 1) return std::move(*found);
  return multiply(c.atoms, *found, power(c.atoms, y, e.floor()));
}

quotient power_of_product(context& c, const std::vector<std::pair<quotient, std::int64_t>>& factors,
                          fraction e) {
  quotient outside{1};
  quotient inside{1};
  for (const auto& [f, k] : factors) {
    std::int64_t leaving = k / e.den() * e.den();
    const signs sign =
        leaving == 0 || depends(c.atoms, f) != dependence::symbolic ? signs::any : signs_of(c, f);
    const bool turned = leaving % 2 == 0 && sign.within(signs::nonpositive);
    if (!turned && !sign.within(signs::nonnegative)) leaving = 0;
    outside = multiply(c.atoms, outside, power(c, turned ? -f : f, e * leaving));
    inside = multiply(c.atoms, inside, power(c, f, k - leaving));
  }
  return multiply(c.atoms, outside, power(c, inside, e));
}

quotient power_as_written(context& c, const quotient& x, fraction e) {
  const quotient y = simplified(c, x);
  for (const slong p : prime_divisors(e.den())) c.known_refusals[y.num.primitive_part()].insert(p);
  return power(c, y, e);
}

quotient modulus(context& c, const quotient& x) {
  const signs sign = signs_of(c, x);
  if (sign.is_one_sided()) return sign.within(signs::nonnegative) ? x : -x;
  return power(c, power(c.atoms, x, 2), {1, 2});
}

}  // namespace surd
