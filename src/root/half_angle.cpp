// sqrt(u + u*cos(2*a)) = sqrt(2*u) * cos(a). A ball proposes the angle, and squaring proves it by a
// zero test one level down, among roots of unity of half the order. So a tower of k square roots
// costs k sums of a few terms, where its field has degree 2^k.
#include "root/half_angle.h"

#include "arith/factoring.h"
#include "sign/sign.h"

namespace surd {
namespace {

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

/// A sum of roots of unity whose square lies in the field of sqrt(q), for q = 2 or a prime that is
/// 1 modulo 4: the difference of two of Gauss's periods.
element quartic_period(context& c, slong q) {
  if (q == 2) return root_of_unity({1, 8}) + root_of_unity({-1, 8});
  c.limit.charge(500 * static_cast<work>(q));
  budget::require_memory(100 * static_cast<double>(q));
  std::vector<element> terms;
  for (slong k = 1; 2 * k < q; ++k) {
    terms.push_back(root_of_unity({2 * (k * k % q), q}).scaled(n_jacobi(k, q)));
  }
  return c.atoms.add(std::move(terms));
}

/// The foot of a tower may have been denested into another shape. A square root over square roots
/// that lies among the roots of unity is a shallower multiple of a product of quartic periods.
std::optional<element> as_periods(context& c, const element& g, std::int64_t n) {
  std::vector<element> products{1};
  for (const slong q : prime_divisors(n)) {
    const atom_id prime = c.base.factor(q)[0].atom;
    const bool ramified = g.any_power([&](const atom_power& f) { return f.atom == prime; });
    if (!ramified || (q == 2 ? n % 8 != 0 : q % 4 != 1)) continue;
    const element period = quartic_period(c, q);
    for (std::size_t i = 0, count = products.size(); i < count; ++i) {
      const element w = products.emplace_back(c.atoms.multiply(products[i], period));
      const quotient square = reduce(c, c.atoms.power(w, 2));
      const quotient rest = power(c, {g, square.num}, {1, 2});
      if (depth(c.atoms, rest) > 1) continue;
      const element root = c.atoms.multiply(rationalized(c, rest).num, w);
      return signs_of(c, root) == signs::positive ? root : -root;
    }
  }
  return std::nullopt;
}

std::optional<element> cyclotomic_root(context& c, const atom_power& f, std::int64_t n) {
  const atom& a = c.atoms[f.atom];
  if (f.exponent != fraction(1, 2) || a.depends != nature::algebraic || a.sign != signs::positive) {
    return std::nullopt;
  }
  if (auto cosine = as_cosine(c, a.radicand, n)) return cosine;
  return a.depth == 2 ? as_periods(c, a.radicand, n) : std::nullopt;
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
