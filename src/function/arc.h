// Intervals that hold the argument of a complex function, and sums of such arguments.
#pragma once

#include <optional>

#include "induction.h"

namespace surd {

/// In multiples of Pi. By default, the range of the principal argument.
struct arc {
  fraction low = -1;
  fraction high = 1;
  bool low_open = true;
  bool high_open = false;

  static arc at(fraction angle) { return closed(angle, angle); }
  static arc closed(fraction low, fraction high) { return {low, high, false, false}; }
  static arc open(fraction low, fraction high) { return {low, high, true, true}; }

  bool contains(fraction angle) const {
    return (low_open ? angle > low : angle >= low) && (high_open ? angle < high : angle <= high);
  }
  arc both(const arc& other) const;
  /// The one angle in here that differs from the given one by whole turns, if there is only one.
  std::optional<fraction> sole_lift(fraction angle) const;

  friend arc operator+(const arc& a, const arc& b) {
    return {a.low + b.low, a.high + b.high, a.low_open || b.low_open, a.high_open || b.high_open};
  }
  /// For q != 0.
  friend arc operator*(const arc& a, fraction q) {
    if (q > 0) return {a.low * q, a.high * q, a.low_open, a.high_open};
    return {a.high * q, a.low * q, a.high_open, a.low_open};
  }
  friend bool operator==(const arc&, const arc&) = default;
};

/// Holds the principal argument of x wherever x is not zero.
arc argument_of(context& c, const quotient& x);

/// Holds the imaginary part of x, if that is proved to lie in [-Pi, Pi].
std::optional<arc> imaginary_range(context& c, const quotient& x, const element& pi);

}  // namespace surd
