// Certified complex balls: Arb's acb as a value type.
#pragma once

#include <optional>
#include <utility>

#include "arith/budget.h"
#include "arith/fraction.h"
#include "arith/integer.h"

namespace surd {

/// A ball keeps the precision it was made with. Results take their left operand's.
class ball {
 public:
  explicit ball(slong precision) : precision_(precision) { acb_init(&value_); }
  ball(const integer& n, slong precision) : ball(precision) {
    acb_set_round_fmpz(&value_, n.raw(), precision);
  }
  ball(const ball& other) : ball(other.precision_) { acb_set(&value_, &other.value_); }
  ball(ball&& other) noexcept : ball(other.precision_) { acb_swap(&value_, &other.value_); }
  ball& operator=(ball other) noexcept {
    acb_swap(&value_, &other.value_);
    precision_ = other.precision_;
    return *this;
  }
  ~ball() { acb_clear(&value_); }

  /// (-1)^e.
  static ball unity(fraction e, slong precision);
  static ball pi(slong precision);
  /// The ball that holds every complex number.
  static ball unknown(slong precision);

  acb_ptr raw() { return &value_; }
  acb_srcptr raw() const { return &value_; }
  slong precision() const { return precision_; }

  bool is_finite() const { return acb_is_finite(raw()) != 0; }
  bool excludes_zero() const { return acb_contains_zero(raw()) == 0; }
  bool is_real() const { return acb_is_real(raw()) != 0; }
  bool excludes_reals() const { return arb_contains_zero(acb_imagref(raw())) == 0; }
  /// The sign of the real part, or 0 if the ball does not settle it.
  int real_sign() const;
  bool is_smaller_than_two_to_the(slong exponent) const;
  slong accurate_bits() const { return acb_rel_accuracy_bits(raw()); }

  ball real_part() const;
  ball argument() const;
  ball operator-() const;
  ball& operator+=(const ball& z) { return acb_add(raw(), raw(), z.raw(), precision_), *this; }
  ball& operator-=(const ball& z) { return acb_sub(raw(), raw(), z.raw(), precision_), *this; }
  ball& operator*=(const ball& z) { return acb_mul(raw(), raw(), z.raw(), precision_), *this; }
  ball& operator/=(const ball& z) { return acb_div(raw(), raw(), z.raw(), precision_), *this; }
  friend ball operator+(ball a, const ball& b) { return std::move(a += b); }
  friend ball operator-(ball a, const ball& b) { return std::move(a -= b); }
  friend ball operator*(ball a, const ball& b) { return std::move(a *= b); }
  friend ball operator/(ball a, const ball& b) { return std::move(a /= b); }

 private:
  acb_struct value_;
  slong precision_;
};

/// The principal value of z^e.
ball pow(const ball& z, fraction e);
/// z^e for e > 0 and a z that is known to be real and not negative.
ball nonnegative_pow(const ball& z, fraction e);
/// The k with z = (-1)^(2k/n), for a z known to be an n-th root of unity, if the ball settles it.
std::optional<slong> root_of_unity_index(const ball& z, slong n);
/// A rational {numerator, denominator} in the ball that is too simple to be there by chance.
std::optional<std::pair<integer, integer>> evident_rational(const ball& z);

/// The work of one multiplication of balls.
work ball_work(slong precision);

}  // namespace surd
