// Integers of any size: FLINT's fmpz as a value type.
#pragma once

#include <compare>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <utility>

#include "arith/flint.h"

namespace surd {

class integer {
 public:
  integer() = default;
  integer(slong n) { fmpz_init_set_si(&value_, n); }  // NOLINT(google-explicit-constructor)
  /// For constant initialization.
  static constexpr integer one() { return {std::in_place, 1}; }
  integer(const integer& other) { fmpz_init_set(&value_, &other.value_); }
  integer(integer&& other) noexcept : value_(std::exchange(other.value_, 0)) {}
  integer& operator=(integer other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  constexpr ~integer() {
    if (COEFF_IS_MPZ(value_)) fmpz_clear(&value_);
  }
  static integer copy_of(const fmpz* n) {
    integer copy;
    fmpz_set(copy.raw(), n);
    return copy;
  }

  fmpz* raw() { return &value_; }
  const fmpz* raw() const { return &value_; }

  int sign() const { return fmpz_sgn(&value_); }
  bool is_zero() const { return value_ == 0; }
  bool is_one() const { return value_ == 1; }
  slong bits() const { return static_cast<slong>(fmpz_bits(&value_)); }
  double words() const { return COEFF_IS_MPZ(value_) ? static_cast<double>(fmpz_size(raw())) : 1; }
  /// The value, if it has at most 62 bits.
  std::optional<slong> small() const {
    return COEFF_IS_MPZ(value_) ? std::nullopt : std::optional<slong>(value_);
  }
  ulong modulo(ulong m) const {
    if (COEFF_IS_MPZ(value_)) return fmpz_fdiv_ui(&value_, m);
    const ulong remainder = static_cast<ulong>(std::abs(value_)) % m;
    return value_ >= 0 || remainder == 0 ? remainder : m - remainder;
  }
  std::size_t hash() const { return COEFF_IS_MPZ(value_) ? modulo(UWORD(4294967291)) : value_; }

  integer& operator+=(const integer& n) { return fmpz_add(raw(), raw(), n.raw()), *this; }
  integer& operator-=(const integer& n) { return fmpz_sub(raw(), raw(), n.raw()), *this; }
  integer& operator*=(const integer& n) {
    if (!n.is_one()) fmpz_mul(raw(), raw(), n.raw());
    return *this;
  }
  /// The division must be exact.
  integer& operator/=(const integer& n) { return fmpz_divexact(raw(), raw(), n.raw()), *this; }
  void negate() { fmpz_neg(raw(), raw()); }

  friend integer operator+(integer a, const integer& b) { return std::move(a += b); }
  friend integer operator-(integer a, const integer& b) { return std::move(a -= b); }
  friend integer operator/(integer a, const integer& b) { return std::move(a /= b); }
  friend integer operator-(integer a) { return a.negate(), a; }
  friend integer operator*(const integer& a, const integer& b) {
    integer product;
    fmpz_mul(product.raw(), a.raw(), b.raw());
    return product;
  }
  friend bool operator==(const integer& a, const integer& b) {
    return a.value_ == b.value_ || (COEFF_IS_MPZ(a.value_) && fmpz_equal(a.raw(), b.raw()) != 0);
  }
  friend std::strong_ordering operator<=>(const integer& a, const integer& b) {
    return fmpz_cmp(a.raw(), b.raw()) <=> 0;
  }

 private:
  constexpr integer(std::in_place_t /*unused*/, fmpz small) : value_(small) {}

  fmpz value_ = 0;
};

inline integer abs(integer n) { return n.sign() < 0 ? -std::move(n) : n; }

inline integer gcd(const integer& a, const integer& b) {
  integer g;
  fmpz_gcd(g.raw(), a.raw(), b.raw());
  return g;
}

inline integer pow(const integer& base, ulong exponent) {
  integer power;
  fmpz_pow_ui(power.raw(), base.raw(), exponent);
  return power;
}

/// Divides the nonzero n by `factor` > 1 as often as possible, and returns how often.
inline slong remove_factor(integer& n, const integer& factor) {
  return fmpz_remove(n.raw(), n.raw(), factor.raw());
}

}  // namespace surd
