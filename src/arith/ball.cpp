// Roots, roots of unity and evident rationals among balls.
#include "arith/ball.h"

#include "arith/owned.h"

namespace surd {
namespace {

using rational = owned<fmpq, fmpq_init, fmpq_clear>;
using magnitude = owned<mag_struct, mag_init, mag_clear>;

/// The n-th root of a ball about zero lies in the disk whose radius is the root of its bound.
ball root_near_zero(const ball& z, ulong n) {
  magnitude radius;
  acb_get_mag(radius, z.raw());
  mag_root(radius, radius, n);
  ball disk(z.precision());
  acb_add_error_mag(disk.raw(), radius);
  return disk;
}

ball integer_power(ball z, slong k) {
  if (k != 1) acb_pow_si(z.raw(), z.raw(), k, z.precision());
  return z;
}

}  // namespace

ball ball::unity(fraction e, slong precision) {
  rational angle;
  fmpq_set_si(angle, e.num(), e.den());
  ball z(precision);
  arb_sin_cos_pi_fmpq(acb_imagref(z.raw()), acb_realref(z.raw()), angle, precision);
  return z;
}

ball ball::pi(slong precision) {
  ball z(precision);
  acb_const_pi(z.raw(), precision);
  return z;
}

ball ball::unknown(slong precision) {
  ball z(precision);
  acb_indeterminate(z.raw());
  return z;
}

int ball::real_sign() const { return arb_sgn_nonzero(acb_realref(raw())); }

bool ball::is_smaller_than_two_to_the(slong exponent) const {
  magnitude bound;
  acb_get_mag(bound, raw());
  return mag_cmp_2exp_si(bound, exponent) < 0;
}

ball ball::real_part() const {
  ball part(precision_);
  acb_set_arb(part.raw(), acb_realref(raw()));
  return part;
}

ball ball::argument() const {
  ball angle(precision_);
  acb_arg(acb_realref(angle.raw()), raw(), precision_);
  return angle;
}

ball ball::operator-() const {
  ball opposite(precision_);
  acb_neg(opposite.raw(), raw());
  return opposite;
}

ball pow(const ball& z, fraction e) {
  if (e.is_integer()) return integer_power(z, e.num());
  if (!z.is_finite()) return ball::unknown(z.precision());
  if (!z.excludes_zero()) return integer_power(root_near_zero(z, e.den()), e.num());
  ball root(z.precision());
  acb_root_ui(root.raw(), z.raw(), e.den(), z.precision());
  return integer_power(std::move(root), e.num());
}

ball nonnegative_pow(const ball& z, fraction e) { return pow(z.real_part(), e).real_part(); }

std::optional<slong> root_of_unity_index(const ball& z, slong n) {
  // Turning z by pi keeps it away from the cut of arg.
  const bool left = z.real_sign() < 0;
  ball turns = (left ? -z : z).argument();
  const ball pi = ball::pi(z.precision());
  if (left) turns += pi;
  turns = turns * ball(n, z.precision()) / (pi + pi);
  integer k;
  if (arb_get_unique_fmpz(k.raw(), acb_realref(turns.raw())) == 0) return std::nullopt;
  return static_cast<slong>(k.modulo(n));
}

std::optional<std::pair<integer, integer>> evident_rational(const ball& z) {
  const slong bits = z.precision() / 4;
  magnitude radius;
  mag_set(radius, arb_radref(acb_realref(z.raw())));
  if (z.excludes_reals() || !z.is_smaller_than_two_to_the(bits) ||
      mag_cmp_2exp_si(radius, -3 * bits) > 0) {
    return std::nullopt;
  }
  // Every rational with a denominator below 2^bits and this close is the simplest of the interval.
  integer middle;
  ball scaled(z.precision());
  acb_mul_2exp_si(scaled.raw(), z.raw(), 3 * bits);
  arf_get_fmpz(middle.raw(), arb_midref(acb_realref(scaled.raw())), ARF_RND_NEAR);
  const integer scale = pow(integer(2), 3 * bits);
  rational low;
  rational high;
  rational simplest;
  fmpq_set_fmpz_frac(low, (middle - 2).raw(), scale.raw());
  fmpq_set_fmpz_frac(high, (middle + 2).raw(), scale.raw());
  fmpq_simplest_between(simplest, low, high);
  integer denominator = integer::copy_of(&simplest->den);
  if (denominator.bits() > bits) return std::nullopt;
  return std::pair(integer::copy_of(&simplest->num), std::move(denominator));
}

work ball_work(slong precision) {
  const double words = static_cast<double>(precision) / FLINT_BITS;
  budget::require_memory(64 * words);
  return 60 + 2 * multiplication_work(words, words);
}

}  // namespace surd
