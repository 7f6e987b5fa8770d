// The functions that are rational in an exponential, and their inverses.
#pragma once

namespace surd {

enum class transcendental {
  none,
  exp,
  sin,
  cos,
  tan,
  sinh,
  cosh,
  tanh,
  log,
  asin,
  acos,
  atan,
  atan2,
  asinh,
  acosh,
  atanh
};

inline bool is_circular(transcendental f) {
  return f >= transcendental::sin && f <= transcendental::tan;
}
inline bool is_hyperbolic(transcendental f) {
  return f >= transcendental::sinh && f <= transcendental::tanh;
}
inline bool has_angle(transcendental f) { return is_circular(f) || is_hyperbolic(f); }
/// log or an inverse function.
inline bool is_logarithmic(transcendental f) { return f >= transcendental::log; }

}  // namespace surd
