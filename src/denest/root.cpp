// A root is taken factor by factor. (f*g)^e = f^e * g^e holds whenever f >= 0, so the factors of
// known sign leave the root, and the others stay together. A sum gamma then denests through
// gamma = b * alpha^p for a prime p of the index, which leaves a smaller index on alpha.
#include "denest/root.h"

#include "arith/factoring.h"
#include "denest/decomposition.h"
#include "denest/radicand.h"
#include "denest/relations.h"
#include "denest/sign.h"
#include "field/polynomials.h"

namespace surd {
namespace {

quotient power_of_atom(const tower& atoms, atom_id id, fraction e) {
  if (e >= 0) return {atoms.expand({{id, e}})};
  return inverse(atoms, {atoms.expand({{id, -e}})});
}

/// |x|^e for a real x of open sign, as a power of the atom whose radicand is x^2.
quotient power_of_modulus(context& c, const element& x, fraction e) {
  const element base = x.primitive_part().scaled(orientation(c.atoms, x));
  const atom_id id = c.atoms.adjoin(c.atoms.power(base, 2), signs::nonnegative);
  c.atoms[id].modulus_of = base;
  return multiply(c.atoms, power(c, {x.content()}, e),
                  power_of_atom(c.atoms, id, e * fraction(1, 2)));
}

/// Whether the real part of x is positive wherever x is defined: principal powers up to the square
/// root lie in the closed right half-plane.
bool is_in_right_half_plane(context& c, const element& x) {
  const components parts = components_over(
      x, [&](const atom_power& f) { return !c.atoms[f.atom].sign.within(signs::real); });
  return parts.begin()->first.empty() && std::ranges::all_of(parts, [&](const auto& part) {
           const auto& [key, coefficient] = part;
           if (key.empty()) return signs_of(c, coefficient) == signs::positive;
           return key.size() == 1 && key[0].exponent <= fraction(1, 2) &&
                  signs_of(c, coefficient).within(signs::nonnegative);
         });
}

ball principal_power(context& c, const element& x, signs sign, fraction e, slong precision) {
  const ball z = c.numbers.of(x, precision);
  if (sign == signs::nonreal) return pow(z, e);
  if (sign == signs::positive) return nonnegative_pow(z, e);
  return ball::unity(e, precision) * nonnegative_pow(-z, e);
}

/// gamma^e from gamma = b * alpha^p, where the branch can be certified.
class recombination {
 public:
  recombination(context& c, decomposition parts, std::int64_t p, fraction e)
      : c_(c), b_(std::move(parts.multiplier)), alpha_(std::move(parts.root)), p_(p), e_(e) {
    sign_ = signs_of(c_, alpha_);
    if (!sign_.is_one_sided() && is_formally_oriented()) sign_ = leading_sign();
    const bool backward = p_ != 2 && !sign_.is_one_sided() &&
                          termwise_signs(c_.atoms, b_.num).within(signs::nonpositive);
    if (sign_.within(signs::nonpositive) || backward) {
      alpha_ = -alpha_;
      sign_ = -sign_;
      if (p_ != 2) b_ = -b_;
    }
  }

  quotient of_constant(const element& gamma, signs gamma_sign) const {
    if (sign_ == signs::positive) return product();
    return on_branch(c_, product(), e_.den(), [&](slong precision) {
      return principal_power(c_, gamma, gamma_sign, e_, precision);
    });
  }

  std::optional<quotient> of_function() const {
    if (!is_regular(c_, b_.den)) return std::nullopt;
    // At a pole of b, the sign of alpha says nothing.
    const bool plain = c_.rule == branch::formal || !signs_of(c_, b_.den).allows(signs::zero);
    const auto root = plain && sign_.within(signs::nonnegative) ? product() : by_sign_of_root();
    if (!root || c_.rule == branch::formal) return root;
    return signs_of(c_, root->den).allows(signs::zero) ? std::nullopt : root;
  }

 private:
  /// The formal branch extends to polynomials whose coefficients hold radicals.
  bool is_formally_oriented() const {
    return c_.rule == branch::formal && c_.atoms.depends(alpha_) == nature::symbolic &&
           !alpha_.any_power([&](const atom_power& f) {
             return f.atom == tower::unity ||
                    (is_radical(f) && c_.atoms[f.atom].depends != nature::algebraic);
           });
  }

  signs leading_sign() const {
    std::vector<term> terms;
    for (const auto& [key, coefficient] : components_over(alpha_, [&](const atom_power& f) {
           return c_.atoms[f.atom].depends == nature::symbolic;
         })) {
      const signs sign = signs_of(c_, coefficient);
      if (sign != signs::positive && sign != signs::negative) return sign_;
      terms.push_back({key, sign == signs::positive ? 1 : -1});
    }
    return signs::of(orientation(c_.atoms, element(std::move(terms), 1)));
  }

  /// alpha is known only up to a monomial, so this may well lie in alpha's field.
  quotient root_of_multiplier(fraction e) const {
    return in_field_of(c_, alpha_, power(c_, b_, e));
  }

  quotient product() const {
    return multiply(c_.atoms, root_of_multiplier(e_), power(c_, {alpha_}, e_ * p_));
  }

  /// w = b^(1/p) * alpha is some p-th root. It may have a sign where its factors have none.
  std::optional<quotient> by_sign_of_root() const {
    const quotient w = multiply(c_.atoms, root_of_multiplier({1, p_}), {alpha_});
    const signs sign = signs_of(c_, w);
    if (sign.within(signs::nonnegative)) return power(c_, w, e_ * p_);
    if (p_ != 2) return std::nullopt;
    if (sign.within(signs::nonpositive)) return power(c_, -w, e_ * 2);
    if (w.is_whole() && sign.within(signs::real)) return power_of_modulus(c_, w.num, e_ * 2);
    if (sign_.within(signs::real)) {
      return multiply(c_.atoms, root_of_multiplier(e_), power_of_modulus(c_, alpha_, e_ * 2));
    }
    for (const quotient& root : {w, -w}) {
      if (w.is_whole() && is_in_right_half_plane(c_, root.num)) return power(c_, root, e_ * 2);
    }
    return std::nullopt;
  }

  context& c_;
  quotient b_;
  element alpha_;
  signs sign_;
  std::int64_t p_;
  fraction e_;
};

std::optional<quotient> denested(context& c, const element& gamma, signs sign, fraction e) {
  if (gamma.size() == 1 || !gamma.has_radicals()) return std::nullopt;
  for (const slong p : prime_divisors(e.den())) {
    if (const auto known = c.known_refusals.find(gamma);
        known != c.known_refusals.end() && known->second.contains(p)) {
      continue;
    }
    auto parts = decompose(c, gamma, p);
    if (!parts || parts->root.size() == 1) continue;
    if (c.atoms.depth(gamma) == 1 && depends(c.atoms, parts->multiplier) != nature::algebraic) {
      // A polynomial in the multiplier is an obstacle to the branch, and may not be needed.
      auto leaner = certify(c, 1, gamma, without_fractional_content(c.atoms, parts->root), p);
      if (leaner) parts = std::move(leaner);
    }
    const recombination join(c, std::move(*parts), p, e);
    if (c.atoms.depends(gamma) == nature::algebraic) return join.of_constant(gamma, sign);
    if (auto root = join.of_function()) return root;
  }
  return std::nullopt;
}

/// base^e for a base that split() leaves whole, and that is not known to be negative.
quotient power_of_factor(context& c, const element& base, signs sign, fraction e) {
  if (e.is_integer()) return power(c.atoms, {base}, e.num());
  const monomial& m = base.leading().powers;
  if (base == element(m) && m.size() == 1 && is_radical(m[0])) {
    // (a^f)^e = a^(f*e), since f < 1.
    const atom& a = c.atoms[m[0].atom];
    if (m[0].atom == tower::unity) return {root_of_unity(m[0].exponent * e)};
    if (a.modulus_of) return power_of_atom(c.atoms, m[0].atom, m[0].exponent * e);
    return power(c, {a.radicand}, m[0].exponent * e);
  }
  if (auto root = denested(c, base, sign, e)) return std::move(*root);
  const signs of_powers = sign.within(signs::nonnegative) ? sign : sign.either(signs::nonzero);
  const atom_id id = c.atoms.adjoin(base, of_powers);
  if (of_powers.within(c.atoms[id].sign)) c.atoms[id].sign = of_powers;
  return power_of_atom(c.atoms, id, e);
}

/// 1/x as a variable, so that a radicand can hold a denominator of unknown argument.
element reciprocal(context& c, const element& x) {
  if (!c.reciprocals.contains(x)) {
    atom variable;
    variable.depends = std::max(nature::numeric, c.atoms.depends(x));
    variable.sign = signs::nonzero;
    variable.inverse_of = x;
    variable.rank = "~" + std::to_string(c.reciprocals.size());
    c.reciprocals.emplace(x, c.atoms.add_variable(std::move(variable)));
  }
  return element(monomial{{c.reciprocals.at(x), 1}});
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
  if (!den.is_one()) num = c.atoms.multiply(num, reciprocal(c, den));
  const signs sign = signs_of(c, num);
  if (c.atoms.depends(num) == nature::algebraic && (rest.size() > 1 || num.size() == 1)) {
    quotient root{negative ? root_of_unity(e) : 1};
    for (const auto& [base, k] : rest) {
      root = multiply(c.atoms, root, power_of_factor(c, base, signs::nonreal, e * k));
    }
    return on_branch(c, root, e.den(),
                     [&](slong precision) { return principal_power(c, num, sign, e, precision); });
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
  std::vector<std::size_t> open;
  for (const auto& [base, k] : factors) {
    found.push_back(signs_of(c, base));
    if (c.rule == branch::formal && !found.back().is_one_sided() && !base.has_radicals() &&
        c.atoms.depends(base) == nature::symbolic) {
      open.push_back(found.size() - 1);
    }
  }
  element odd = 1;
  for (const std::size_t i : open) {
    if (factors[i].multiplicity % 2 != 0 && !c.assumptions.empty()) {
      odd = c.atoms.multiply(odd, factors[i].base);
    }
  }
  // Open factors cannot all be positive if the assumptions make their product negative.
  const bool overruled = signs_of(c, odd).within(signs::nonpositive);
  for (const std::size_t i : open) {
    if (!overruled || factors[i].multiplicity % 2 == 0) found[i] = signs::positive;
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
    } else if (sign[i].within(signs::real)) {
      if (k != 1) part = power_of_modulus(c, base, e * (odd ? k - 1 : k));
      if (odd) rest.push_back({base, 1});
    } else {
      rest.push_back(factors[i]);
    }
    result = multiply(c.atoms, result, part);
  }
  return multiply(c.atoms, result, power_of_rest(c, rest, negative, e));
}

}  // namespace

quotient power(context& c, const quotient& x, fraction e) {
  if (x.num.is_one() && x.is_whole()) return x;
  if (e < 0) return invert(c, power(c, x, -e));
  if (e.is_integer()) return power(c.atoms, x, e.num());
  quotient y = simplified(c, x);
  if (y.num.is_zero()) return y;
  if (!y.is_whole() && c.atoms.depends(y.den) == nature::algebraic) y = rationalized(c, y);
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
