// Moves factors under a root where the branch allows it.
#include "ginac/write/joined_root.h"

#include "ginac/write/surds.h"
#include "induction.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// Past these, raising the factor to the index gives a radicand longer than the product was.
constexpr std::int64_t largest_index = 8;
constexpr std::size_t most_factor_terms = 16;
constexpr double most_radicand_terms = 128;

/// The proper roots in a monomial, and the sizes of those that are not of integers.
struct roots_of {
  monomial powers;
  std::int64_t index = 1;
  double terms = 1;
  slong bits = 0;

  roots_of(const tower& atoms, const monomial& m) {
    for (const atom_power& f : m) {
      const atom& a = atoms[f.atom];
      if (a.depth == 0 || a.is<modulus_atom>() || f.atom == tower::unity || f.exponent < 0 ||
          f.exponent > 1) {
        continue;
      }
      powers.push_back(f);
      if (a.is<integer_atom>()) continue;
      index = checked_lcm(index, f.exponent.den());
      terms *= static_cast<double>(a.radicand.size());
      bits += a.radicand.bits() + 1;
    }
  }
};

/// The s for which s * factor * roots is the principal root of its own power, or 0.
int principal_sign(context& c, const roots_of& roots, const element& factor) {
  const auto sign_of = [&](const element& x) {
    const signs s = signs_of(c, x);
    return s == signs::positive ? 1 : s == signs::negative ? -1 : 0;
  };
  monomial open = roots.powers;
  std::erase_if(
      open, [&](const atom_power& f) { return c.atoms[f.atom].sign.within(signs::nonnegative); });
  // One root of unknown argument can take in positive factors, if it keeps its own index.
  const bool principal =
      open.empty() || (open.size() == 1 && open[0].exponent == fraction(1, roots.index));
  if (principal && c.atoms.is_written_real(factor)) return sign_of(factor);
  const element whole = c.atoms.multiply(factor, element(roots.powers));
  return c.atoms.depends(whole) == dependence::algebraic ? sign_of(whole) : 0;
}

}  // namespace

std::optional<joined_root> join_roots(context& c, const monomial& m, const element& factor) {
  const roots_of roots(c.atoms, m);
  if (roots.index == 1 || roots.index > largest_index || factor.size() > most_factor_terms ||
      roots.terms * static_cast<double>(factor.size()) >= most_radicand_terms ||
      (roots.powers.size() == 1 && factor.is_rational()) ||
      c.atoms.depends(factor) != dependence::algebraic ||
      c.atoms.depth(factor) >= c.atoms.depth(roots.powers)) {
    return std::nullopt;
  }
  const int sign = principal_sign(c, roots, factor);
  if (sign == 0) return std::nullopt;
  const quotient power =
      reduce(c, c.atoms.multiply(c.atoms.power(factor.primitive_part().scaled(sign), roots.index),
                                 c.atoms.expand(pow(roots.powers, roots.index))));
  if (!power.is_whole() || power.num.is_zero() || power.num.content().words() > 2) {
    return std::nullopt;
  }
  // A sum goes under the root only if that leaves the radicand no larger.
  const element primitive = power.num.primitive_part();
  if (factor.size() > 1 && primitive.bits() > roots.bits) return std::nullopt;
  const auto [outside, inside] = split_powers(power.num.content(), roots.index, c.limit);
  return joined_root{c.atoms.multiply(outside, factor.content()).scaled(sign), m / roots.powers,
                     primitive.scaled(inside), roots.index,
                     c.atoms.is_written_real(element(roots.powers))};
}

}  // namespace surd
