// Elements as numbers: certified balls, and how small a nonzero element can be.
#pragma once

#include <map>
#include <optional>

#include "arith/real_roots.h"
#include "field/tower.h"

namespace surd {

/// A value for the one free variable of some elements, at which all their radicands are known
/// to be real and not negative.
struct real_point {
  atom_id variable;
  real_algebraic value;
};

class enclosure {
 public:
  explicit enclosure(const tower& atoms, std::optional<real_point> point = std::nullopt)
      : atoms_(atoms), point_(std::move(point)) {}

  ball of(const element& x, slong precision);
  ball of(const monomial& m, slong precision);
  /// A ball for the nonzero x with this many correct bits.
  ball accurate(const element& x, slong bits);

  /// A ball for x that excludes zero, or nothing if x is exactly zero. For an x that is not
  /// algebraic, a zero only ends with the budget.
  std::optional<ball> nonzero(const element& x);

 private:
  const ball& finest_power(atom_id id, std::int64_t den, slong precision);
  double separation_bits(const element& x) const;

  const tower& atoms_;
  std::optional<real_point> point_;
  std::map<std::tuple<slong, atom_id, std::int64_t>, ball> powers_;
};

}  // namespace surd
