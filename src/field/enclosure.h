// Elements as numbers: certified balls, and how small a nonzero element can be.
#pragma once

#include <map>
#include <optional>

#include "field/tower.h"

namespace surd {

class real_algebraic;

/// Values for the variables.
class valuation {
 public:
  virtual ball value(atom_id variable, slong precision) = 0;
  /// The value, if it is known exactly.
  virtual const real_algebraic* exactly(atom_id variable) const = 0;

 protected:
  ~valuation() = default;
};

class enclosure {
 public:
  explicit enclosure(const tower& atoms, valuation* point = nullptr)
      : atoms_(atoms), point_(point) {}

  ball of(const element& x, slong precision);
  ball of(const monomial& m, slong precision);
  /// A ball for the nonzero x with this many correct bits.
  ball accurate(const element& x, slong bits);

  /// A ball for x that excludes zero, or nothing if x is exactly zero. For an x that is not
  /// algebraic, a zero only ends with the budget.
  std::optional<ball> nonzero(const element& x);

 private:
  ball times(ball product, const monomial& m);
  const ball& finest_power(atom_id id, std::int64_t den, slong precision);
  double separation_bits(const element& x) const;

  const tower& atoms_;
  valuation* point_;
  std::map<std::tuple<slong, atom_id, std::int64_t>, ball> powers_;
};

}  // namespace surd
