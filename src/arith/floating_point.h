// The floating-point environment that FLINT, Arb and our estimates assume. Rounding downward makes
// fmpz_sqrt(102173269324018369) one too small, and an estimate may overflow to infinity.
#pragma once

#include <cfenv>
#include <optional>

namespace surd {

/// While it lives, the thread rounds to nearest, keeps subnormal numbers and has no traps. Then the
/// caller's modes and flags come back.
class default_floating_point {
 public:
  default_floating_point();
  default_floating_point(const default_floating_point&) = delete;
  default_floating_point& operator=(const default_floating_point&) = delete;
  ~default_floating_point();

 private:
  std::optional<std::fenv_t> saved_;  ///< Empty if `flags_` is all that there is to restore.
  unsigned flags_ = 0;
};

}  // namespace surd
