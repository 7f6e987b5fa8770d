#include "arith/real_roots.h"

#include <flint/fmpz_poly.h>

#include <algorithm>
#include <memory>

#include "arith/owned.h"

namespace surd {
namespace {

slong longest_coefficient(const univariate& f) {
  slong bits = 0;
  for (const integer& c : f) bits = std::max(bits, c.bits());
  return bits;
}

/// Disjoint balls for the real roots of an irreducible f, in increasing order.
std::vector<ball> real_roots(const univariate& f, slong precision, budget& limit) {
  const auto degree = static_cast<slong>(f.size() - 1);
  if (degree == 1) {
    limit.charge(4 * ball_work(precision));
    return {-ball(f[0], precision) / ball(f[1], precision)};
  }
  // Roots can be as close as 2^(-degree * bits), and the iteration is slow to part them.
  const auto d = static_cast<double>(degree);
  const slong bits = longest_coefficient(f);
  limit.charge(d * d * (d + static_cast<double>(bits) + 30) * 4 * ball_work(precision + bits));
  owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear> poly;
  for (slong i = 0; i <= degree; ++i) fmpz_poly_set_coeff_fmpz(poly, i, f[i].raw());
  const auto free = [degree](acb_ptr v) { _acb_vec_clear(v, degree); };
  const std::unique_ptr<acb_struct, decltype(free)> all(_acb_vec_init(degree), free);
  arb_fmpz_poly_complex_roots(all.get(), poly, 0, precision);
  std::vector<ball> roots;
  for (slong i = 0; i < degree && acb_is_real(all.get() + i) != 0; ++i) {
    acb_set(roots.emplace_back(precision).raw(), all.get() + i);
  }
  return roots;
}

/// The midpoint of z, which is a dyadic rational.
real_algebraic midpoint(const ball& z) {
  integer mantissa;
  integer exponent;
  arf_get_fmpz_2exp(mantissa.raw(), exponent.raw(), arb_midref(acb_realref(z.raw())));
  const integer scale = pow(integer(2), *abs(exponent).small());
  return exponent.sign() >= 0 ? real_algebraic::rational(mantissa * scale, 1)
                              : real_algebraic::rational(mantissa, scale);
}

struct isolated_root {
  real_algebraic number;
  ball enclosure;
};

std::optional<std::vector<real_algebraic>> samples_at(const std::vector<univariate>& polynomials,
                                                      slong precision, budget& limit) {
  std::vector<isolated_root> roots;
  for (const univariate& f : polynomials) {
    std::size_t rank = 0;
    for (ball& z : real_roots(f, precision, limit)) roots.push_back({{f, rank++}, std::move(z)});
  }
  if (roots.empty()) return std::vector{real_algebraic::rational(0, 1)};
  std::ranges::sort(roots, [](const isolated_root& a, const isolated_root& b) {
    return arf_cmp(arb_midref(acb_realref(a.enclosure.raw())),
                   arb_midref(acb_realref(b.enclosure.raw()))) < 0;
  });
  const ball one(1, precision);
  std::vector<real_algebraic> samples;
  for (std::size_t i = 0; i <= roots.size(); ++i) {
    const ball below = i > 0 ? roots[i - 1].enclosure : roots[0].enclosure - one;
    const ball above = i < roots.size() ? roots[i].enclosure : below + one;
    const ball between = (below + above) / (one + one);
    if ((between - below).real_sign() <= 0 || (above - between).real_sign() <= 0) {
      return std::nullopt;
    }
    samples.push_back(midpoint(between));
    if (i < roots.size()) samples.push_back(roots[i].number);
  }
  return samples;
}

}  // namespace

ball real_algebraic::enclosure(slong precision, budget& limit) const {
  return real_roots(polynomial_, precision, limit)[rank_];
}

double real_algebraic::height() const {
  // The Mahler measure is at most the sum of the coefficients' sizes.
  return (static_cast<double>(longest_coefficient(polynomial_)) + degree()) / degree();
}

std::vector<real_algebraic> cell_samples(const std::vector<univariate>& polynomials,
                                         budget& limit) {
  for (slong precision = 64;; precision *= 2) {
    if (auto samples = samples_at(polynomials, precision, limit)) return std::move(*samples);
  }
}

}  // namespace surd
