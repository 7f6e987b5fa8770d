// sqrt(u + u*cos(2*a)) = sqrt(2*u) * cos(a). A ball proposes the angle, and squaring proves it by a
// zero test one level down, among roots of unity of half the order. So a tower of k square roots
// costs k sums of a few terms, where its field has degree 2^k.
#include "root/half_angle.h"

#include "sign/sign.h"

namespace surd {
namespace {

/// The balls only propose a root, which is then proved by squaring.
constexpr slong precision = 192;

/// The j for which the real z may be cos(2*Pi*j/n).
std::optional<slong> angle_of(context& c, const ball& z, std::int64_t n) {
  c.limit.charge(300 * ball_work(precision));
  const ball square = ball(1, precision) - z * z;
  if (square.real_sign() <= 0) return std::nullopt;
  const ball turn = z + ball::unity({1, 2}, precision) * nonnegative_pow(square, {1, 2});
  if ((pow(turn, n) - ball(1, precision)).excludes_zero()) return std::nullopt;
  return root_of_unity_index(turn, n);
}

/// The u for which the primitive g may be u + u*cos. The cosine has no rational part unless its
/// order is square-free, and then its denominator in square roots is a power of 2.
std::vector<element> likely_means(context& c, const element& g) {
  std::vector<element> means;
  if (const term& t = g.terms().back(); t.powers.empty() && t.coefficient.sign() > 0) {
    means.emplace_back(t.coefficient);
  }
  for (slong k = std::max<slong>(0, 2 * g.bits() - 8); k <= 2 * g.bits() + 2; ++k) {
    means.push_back(c.atoms.expand(pow(c.base.factor(2), {k, 2})));
  }
  return means;
}

/// The square root of the positive constant g, as a multiple of cos(Pi*j/n).
std::optional<element> as_cosine(context& c, const element& g, std::int64_t n) {
  const ball value = c.numbers.of(g, precision);
  for (const element& u : likely_means(c, g)) {
    const auto j = angle_of(c, value / c.numbers.of(u, precision) - ball(1, precision), n);
    if (!j) continue;
    const element root = c.atoms.multiply(power(c, {u.scaled(1, 2)}, {1, 2}).num,
                                          root_of_unity({*j, n}) + root_of_unity({-*j, n}));
    if (c.numbers.of(root, precision).real_sign() > 0 && vanishes(c, c.atoms.power(root, 2) - g)) {
      return root;
    }
  }
  return std::nullopt;
}

std::optional<element> cyclotomic_root(context& c, const atom_power& f, std::int64_t n) {
  const atom& a = c.atoms[f.atom];
  if (f.exponent != fraction(1, 2) || a.depends != dependence::algebraic ||
      a.sign != signs::positive) {
    return std::nullopt;
  }
  return as_cosine(c, a.radicand, n);
}

}  // namespace

std::optional<element> by_half_angles(context& c, const monomial& m, std::int64_t n) {
  element product = 1;
  monomial rest;
  for (const atom_power& f : m) {
    if (const auto root = cyclotomic_root(c, f, n)) {
      product = c.atoms.multiply(product, *root);
    } else {
      rest.push_back(f);
    }
  }
  if (rest == m) return std::nullopt;
  return c.atoms.multiply(product, element(rest));
}

}  // namespace surd
