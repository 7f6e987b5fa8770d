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

/// Fujiwara's bound: every root is smaller than 2 to this power.
ulong root_bound_bits(const univariate& f) {
  slong bits = 0;
  for (std::size_t k = 1; k < f.size(); ++k) {
    const slong ratio = f[f.size() - 1 - k].bits() - f.back().bits() + 1;
    bits = std::max(bits, (ratio + static_cast<slong>(k) - 1) / static_cast<slong>(k));
  }
  return static_cast<ulong>(bits) + 1;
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
  const ulong bound = root_bound_bits(f);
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

/// f(numerator / 2^shift), times 2^(shift * degree).
integer scaled_value(const univariate& f, const integer& numerator, ulong shift, budget& limit) {
  integer value;
  for (std::size_t i = f.size(); i-- > 0;) {
    limit.charge(100 + 2 * multiplication_work(value.words(), numerator.words()));
    value = value * numerator + shifted(f[i], shift * (f.size() - 1 - i));
  }
  return value;
}

/// The simplest rational from the midpoint of a to the larger one of b.
real_algebraic simplest_between(const ball& a, const ball& b) {
  using rational = owned<fmpq, fmpq_init, fmpq_clear>;
  rational low;
  rational high;
  rational simplest;
  if (a.real_sign() < 0 && b.real_sign() > 0) return real_algebraic::rational(0, 1);
  arf_get_fmpq(low, arb_midref(acb_realref(a.raw())));
  arf_get_fmpq(high, arb_midref(acb_realref(b.raw())));
  fmpq_simplest_between(simplest, low, high);
  return real_algebraic::rational(integer::copy_of(&simplest->num),
                                  integer::copy_of(&simplest->den));
}

/// A rational strictly between two balls, if they are far enough apart to show one.
std::optional<real_algebraic> sample_between(const ball& below, const ball& above, placing where) {
  const ball step =
      (above - below) / ball(where == placing::high ? slong{1} << 20 : 4, below.precision());
  const ball high = above - step;
  const ball low = where == placing::high ? high - step : below + step;
  if ((low - below).real_sign() <= 0 || (high - low).real_sign() <= 0 ||
      (above - high).real_sign() <= 0) {
    return std::nullopt;
  }
  return simplest_between(low, high);
}

/// What stands for infinity when samples are placed high.
constexpr slong far = slong{1} << 32;

std::optional<std::vector<real_algebraic>> samples_at(std::vector<real_algebraic>& numbers,
                                                      slong precision, placing where,
                                                      budget& limit) {
  std::vector<std::pair<ball, const real_algebraic*>> roots;
  for (real_algebraic& x : numbers) roots.emplace_back(x.enclosure(precision, limit), &x);
  std::ranges::sort(roots, [](const auto& a, const auto& b) {
    return arf_cmp(arb_midref(acb_realref(a.first.raw())), arb_midref(acb_realref(b.first.raw()))) <
           0;
  });
  const ball margin(4, precision);
  const ball& last = roots.back().first;
  const ball top =
      where == placing::high ? (last * last + margin) * ball(far, precision) : last + margin;
  std::vector<real_algebraic> samples;
  for (std::size_t i = 0; i <= roots.size(); ++i) {
    limit.charge(2000 + 20 * ball_work(precision) + gcd_work(static_cast<double>(precision) / 16));
    auto between = sample_between(i > 0 ? roots[i - 1].first : roots[0].first - margin,
                                  i < roots.size() ? roots[i].first : top, where);
    if (!between) return std::nullopt;
    samples.push_back(std::move(*between));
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

void real_algebraic::bisect(int sign_below, budget& limit) {
  integer middle = low_ + high_;
  const bool below = scaled_value(polynomial_, middle, shift_ + 1, limit).sign() == sign_below;
  low_ *= 2;
  high_ *= 2;
  ++shift_;
  (below ? low_ : high_) = std::move(middle);
}

// Newton's method only proposes the narrower interval. A change of sign proves it.
bool real_algebraic::take_newton_step(int sign_below, budget& limit) {
  if (accurate_bits() < 16) return false;
  univariate derivative;
  for (std::size_t i = 1; i < polynomial_.size(); ++i) {
    derivative.push_back(polynomial_[i] * static_cast<slong>(i));
  }
  const integer slope = scaled_value(derivative, low_, shift_, limit);
  if (slope.is_zero()) return false;
  const auto gain = static_cast<ulong>(accurate_bits() / 2);
  integer step = shifted(scaled_value(polynomial_, low_, shift_, limit), gain);
  limit.charge(4 * multiplication_work(step.words(), slope.words()));
  fmpz_fdiv_q(step.raw(), step.raw(), slope.raw());
  const integer guess = shifted(low_, gain) - step;
  integer low = std::max(guess - 2, shifted(low_, gain));
  integer high = std::min(guess + 2, shifted(high_, gain));
  if (low >= high || scaled_value(polynomial_, low, shift_ + gain, limit).sign() != sign_below ||
      scaled_value(polynomial_, high, shift_ + gain, limit).sign() == sign_below) {
    return false;
  }
  low_ = std::move(low);
  high_ = std::move(high);
  shift_ += gain;
  return true;
}

ball real_algebraic::enclosure(slong precision, budget& limit) {
  limit.charge(4 * ball_work(precision));
  if (is_rational()) {
    return -ball(polynomial_[0], precision) / ball(polynomial_[1], precision);
  }
  if (accurate_bits() < precision) {
    const int sign_below = scaled_value(polynomial_, low_, shift_, limit).sign();
    while (accurate_bits() < precision) {
      if (!take_newton_step(sign_below, limit)) bisect(sign_below, limit);
    }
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

std::vector<real_algebraic> cell_samples(const std::vector<univariate>& polynomials, budget& limit,
                                         placing where) {
  std::vector<real_algebraic> roots;
  for (const univariate& f : polynomials) append_real_roots(f, roots, limit);
  if (roots.empty()) return {real_algebraic::rational(where == placing::high ? far : 0, 1)};
  for (slong precision = 32;; precision *= 2) {
    if (auto samples = samples_at(roots, precision, where, limit)) return std::move(*samples);
  }
}

}  // namespace surd
