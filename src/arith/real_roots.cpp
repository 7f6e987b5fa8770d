// Roots are isolated by bisection with Descartes' rule of signs. Arb's root finder cannot be
// interrupted, and takes minutes on clustered roots.
#include "arith/real_roots.h"

#include <flint/fmpz_poly.h>

#include <algorithm>

#include "arith/owned.h"

namespace surd {
namespace {

slong longest_coefficient(const univariate& f) {
  slong bits = 0;
  for (const integer& c : f) bits = std::max(bits, c.bits());
  return bits;
}

integer shifted(integer n, ulong bits) {
  fmpz_mul_2exp(n.raw(), n.raw(), bits);
  return n;
}

/// f(x + a).
univariate translated(const univariate& f, const integer& a, budget& limit) {
  const auto n = static_cast<double>(f.size());
  const double words =
      1 + (static_cast<double>(longest_coefficient(f)) + n * static_cast<double>(a.bits())) /
              FLINT_BITS;
  budget::require_memory(8 * n * words);
  limit.charge(500 + n * n * multiplication_work(words, a.words()));
  owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear> poly;
  for (std::size_t i = f.size(); i-- > 0;) {
    fmpz_poly_set_coeff_fmpz(poly, static_cast<slong>(i), f[i].raw());
  }
  fmpz_poly_taylor_shift(poly, poly, a.raw());
  univariate result(f.size());
  for (std::size_t i = 0; i < f.size(); ++i) {
    fmpz_poly_get_coeff_fmpz(result[i].raw(), poly, static_cast<slong>(i));
  }
  return result;
}

/// Descartes' bound on the roots in (0, 1), which is exact if it is 0 or 1.
int sign_changes_in_unit_interval(const univariate& f, budget& limit) {
  int changes = 0;
  int last = 0;
  for (const integer& c : translated({f.rbegin(), f.rend()}, 1, limit)) {
    if (c.sign() * last < 0) ++changes;
    if (c.sign() != 0) last = c.sign();
  }
  return changes;
}

void append_real_roots(const univariate& f, std::vector<real_algebraic>& roots, budget& limit) {
  if (f.size() == 2) {
    roots.push_back(real_algebraic::rational(-f[0] * f[1].sign(), abs(f[1])));
    return;
  }
  // `image` is f on (low, low + width) / 2^shift, carried to the unit interval. No end is a root.
  struct interval {
    univariate image;
    integer low;
    ulong shift;
  };
  const auto bound = static_cast<ulong>(longest_coefficient(f) - f.back().bits() + 2);
  const integer width = shifted(2, bound);
  std::vector<interval> pending{{translated(f, shifted(-1, bound), limit), shifted(-1, bound), 0}};
  for (std::size_t i = 0; i < f.size(); ++i) {
    pending[0].image[i] = shifted(pending[0].image[i], (bound + 1) * i);
  }
  while (!pending.empty()) {
    interval next = std::move(pending.back());
    pending.pop_back();
    const int changes = sign_changes_in_unit_interval(next.image, limit);
    if (changes == 1) roots.emplace_back(f, next.low, next.low + width, next.shift);
    if (changes <= 1) continue;
    for (std::size_t i = 0; i < f.size(); ++i) {
      next.image[i] = shifted(next.image[i], f.size() - 1 - i);
    }
    pending.push_back({translated(next.image, 1, limit), next.low * 2 + width, next.shift + 1});
    pending.push_back({std::move(next.image), next.low * 2, next.shift + 1});
  }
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

std::optional<std::vector<real_algebraic>> samples_at(std::vector<real_algebraic>& numbers,
                                                      slong precision, budget& limit) {
  std::vector<std::pair<ball, const real_algebraic*>> roots;
  for (real_algebraic& x : numbers) roots.emplace_back(x.enclosure(precision, limit), &x);
  std::ranges::sort(roots, [](const auto& a, const auto& b) {
    return arf_cmp(arb_midref(acb_realref(a.first.raw())), arb_midref(acb_realref(b.first.raw()))) <
           0;
  });
  const ball one(1, precision);
  std::vector<real_algebraic> samples;
  for (std::size_t i = 0; i <= roots.size(); ++i) {
    const ball below = i > 0 ? roots[i - 1].first : roots[0].first - one;
    const ball above = i < roots.size() ? roots[i].first : below + one;
    const ball between = (below + above) / (one + one);
    if ((between - below).real_sign() <= 0 || (above - between).real_sign() <= 0) {
      return std::nullopt;
    }
    samples.push_back(midpoint(between));
    if (i < roots.size()) samples.push_back(*roots[i].second);
  }
  return samples;
}

}  // namespace

real_algebraic::real_algebraic(univariate minimal_polynomial, integer low, integer high,
                               ulong shift)
    : polynomial_(std::move(minimal_polynomial)),
      low_(std::move(low)),
      high_(std::move(high)),
      shift_(shift) {}

int real_algebraic::sign_at(const integer& numerator, budget& limit) const {
  integer value;
  for (std::size_t i = polynomial_.size(); i-- > 0;) {
    limit.charge(100 + 2 * multiplication_work(value.words(), numerator.words()));
    value = value * numerator + shifted(polynomial_[i], shift_ * (polynomial_.size() - 1 - i));
  }
  return value.sign();
}

ball real_algebraic::enclosure(slong precision, budget& limit) {
  limit.charge(4 * ball_work(precision));
  if (polynomial_.size() == 2) {
    return -ball(polynomial_[0], precision) / ball(polynomial_[1], precision);
  }
  const int sign_below = sign_at(low_, limit);
  while (static_cast<slong>(shift_) - (high_ - low_).bits() < precision) {
    const integer middle = low_ + high_;
    low_ *= 2;
    high_ *= 2;
    ++shift_;
    (sign_at(middle, limit) == sign_below ? low_ : high_) = middle;
  }
  ball z(low_, precision);
  arb_union(acb_realref(z.raw()), acb_realref(z.raw()), acb_realref(ball(high_, precision).raw()),
            precision);
  acb_mul_2exp_si(z.raw(), z.raw(), -static_cast<slong>(shift_));
  return z;
}

double real_algebraic::height() const {
  // The Mahler measure is at most the sum of the coefficients' sizes.
  return (static_cast<double>(longest_coefficient(polynomial_)) + degree()) / degree();
}

std::vector<real_algebraic> cell_samples(const std::vector<univariate>& polynomials,
                                         budget& limit) {
  std::vector<real_algebraic> roots;
  for (const univariate& f : polynomials) append_real_roots(f, roots, limit);
  if (roots.empty()) return {real_algebraic::rational(0, 1)};
  for (slong precision = 32;; precision *= 2) {
    if (auto samples = samples_at(roots, precision, limit)) return std::move(*samples);
  }
}

}  // namespace surd
