// Exponents: rationals in lowest terms whose parts fit a word.
#pragma once

#include <compare>
#include <cstdint>
#include <numeric>

#include "arith/budget.h"

namespace surd {

[[noreturn]] inline void exponent_too_large() {
  throw limit_reached("an exponent passes the fixed limit of 62 bits");
}

inline std::int64_t checked_product(std::int64_t a, std::int64_t b) {
  constexpr std::int64_t bound = std::int64_t{1} << 62;
  std::int64_t product = 0;
  if (__builtin_mul_overflow(a, b, &product) || product >= bound || product <= -bound) {
    exponent_too_large();
  }
  return product;
}

inline std::int64_t checked_lcm(std::int64_t a, std::int64_t b) {
  return a == b ? a : checked_product(a / std::gcd(a, b), b);
}

/// In a unit as large as a folder, GCC would stop inlining the arithmetic.
class fraction {
 public:
  fraction() = default;
  fraction(std::int64_t n) : num_(n) {}  // NOLINT(google-explicit-constructor)
  /// `den` must be positive.
  [[gnu::always_inline]] fraction(std::int64_t num, std::int64_t den) : num_(num), den_(den) {
    const std::int64_t g = den == 1 ? 1 : den == 2 ? 2 - (num & 1) : std::gcd(num, den);
    if (g != 1) num_ /= g, den_ /= g;
    checked_product(num_, 1);
  }

  std::int64_t num() const { return num_; }
  std::int64_t den() const { return den_; }
  bool is_integer() const { return den_ == 1; }
  std::int64_t floor() const { return den_ == 1 ? num_ : num_ / den_ - (num_ % den_ < 0 ? 1 : 0); }
  /// In [0, 1).
  fraction fractional_part() const { return reduced(num_ - floor() * den_, den_); }
  double approximation() const { return static_cast<double>(num_) / static_cast<double>(den_); }

  friend fraction operator-(fraction a) { return reduced(-a.num_, a.den_); }
  [[gnu::always_inline]] friend fraction operator+(fraction a, fraction b) {
    if (a.den_ == b.den_) return {a.num_ + b.num_, a.den_};
    const std::int64_t den = checked_lcm(a.den_, b.den_);
    return {checked_product(a.num_, den / a.den_) + checked_product(b.num_, den / b.den_), den};
  }
  friend fraction operator-(fraction a, fraction b) { return a + -b; }
  [[gnu::always_inline]] friend fraction operator*(fraction a, fraction b) {
    if (a.den_ == 1 && b.den_ == 1) return checked_product(a.num_, b.num_);
    const std::int64_t g = std::gcd(a.num_, b.den_);
    const std::int64_t h = std::gcd(b.num_, a.den_);
    return {checked_product(a.num_ / g, b.num_ / h), checked_product(a.den_ / h, b.den_ / g)};
  }
  friend bool operator==(fraction a, fraction b) = default;
  friend std::strong_ordering operator<=>(fraction a, fraction b) {
    return __int128_t{a.num_} * b.den_ <=> __int128_t{b.num_} * a.den_;
  }

 private:
  static fraction reduced(std::int64_t num, std::int64_t den) {
    fraction f(num);
    f.den_ = den;
    return f;
  }

  std::int64_t num_ = 0;
  std::int64_t den_ = 1;
};

}  // namespace surd
