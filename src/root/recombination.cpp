// Picks the branch on which a decomposition gives the principal root.
#include "root/recombination.h"

#include "arith/factoring.h"

#include "field/polynomials.h"
#include "induction.h"
#include "power/lean_root.h"
#include "root/modulus.h"
#include "sign/arguments.h"
#include "sign/formal.h"
#include "sign/sign.h"

namespace surd {
namespace {

class recombination {
 public:
  recombination(context& c, decomposition parts, std::int64_t p, fraction e)
      : c_(c), b_(std::move(parts.multiplier)), alpha_(std::move(parts.root)), p_(p), e_(e) {
    sign_ = signs_of(c_, alpha_);
    if (!sign_.is_one_sided()) sign_ = formal_sign(c_, alpha_).value_or(sign_);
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
      return principal_power(c_.numbers, gamma, gamma_sign, e_, precision);
    });
  }

  /// With Pi or log(2) in it no ball shows a zero or a point on the cut, so it must be clear of
  /// them.
  std::optional<quotient> of_transcendental(const element& gamma, signs gamma_sign) const {
    if (gamma_sign != signs::nonreal && gamma_sign != signs::positive) return std::nullopt;
    const auto is_clear = [&](const element& x) {
      const ball z = c_.numbers.of(x, 256);
      return z.excludes_zero() && z.accurate_bits() >= 64;
    };
    if (!is_clear(b_.den) || !is_clear(gamma)) return std::nullopt;
    const quotient root = product();
    if (!is_clear(root.num) || !is_clear(root.den)) return std::nullopt;
    return of_constant(gamma, gamma_sign);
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
    const auto is_principal = [&](const quotient& root) {
      return root.is_whole() && arguments_multiply(c_, root.num, p_);
    };
    if (p_ != 2) return is_principal(w) ? std::optional(power(c_, w, e_ * p_)) : std::nullopt;
    if (sign.within(signs::nonpositive)) return power(c_, -w, e_ * 2);
    if (w.is_whole() && sign.within(signs::real)) return power_of_modulus(c_, w.num, e_ * 2);
    if (sign_.within(signs::real)) {
      return multiply(c_.atoms, root_of_multiplier(e_), power_of_modulus(c_, alpha_, e_ * 2));
    }
    for (const quotient& root : {w, -w}) {
      if (is_principal(root)) return power(c_, root, e_ * 2);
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

}  // namespace

std::optional<quotient> denested_power(context& c, const element& gamma, signs sign, fraction e) {
  if (gamma.size() == 1 || !gamma.has_radicals()) return std::nullopt;
  for (const slong p : prime_divisors(e.den())) {
    if (const auto known = c.known_refusals.find(gamma);
        known != c.known_refusals.end() && known->second.contains(p)) {
      continue;
    }
    auto parts = decompose(c, gamma, p);
    const bool constant = c.atoms.depends(gamma) == dependence::algebraic;
    // A constant may be a single term in disguise, as 1+I is.
    if (!parts || (parts->root.size() == 1 && (!constant || parts->multiplier.num == gamma))) {
      continue;
    }
    const recombination join(c, with_lean_root(c, gamma, std::move(*parts), p), p, e);
    if (constant) return join.of_constant(gamma, sign);
    if (auto root = join.of_function()) return root;
    if (c.atoms.depends(gamma) == dependence::symbolic) continue;
    if (auto root = join.of_transcendental(gamma, sign)) return root;
  }
  return std::nullopt;
}

}  // namespace surd
