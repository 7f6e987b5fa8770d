// Real algebraic numbers, as isolated roots of polynomials in one variable.
#pragma once

#include <vector>

#include "arith/ball.h"
#include "arith/budget.h"
#include "arith/integer.h"

namespace surd {

/// Coefficients from the constant term up.
using univariate = std::vector<integer>;

class real_algebraic {
 public:
  /// The only root of an irreducible polynomial between low / 2^shift and high / 2^shift.
  real_algebraic(univariate minimal_polynomial, integer low, integer high, ulong shift);
  /// `den` must be positive.
  static real_algebraic rational(const integer& num, const integer& den) {
    return {{-num, den}, 0, 0, 0};
  }

  /// Narrows the interval as far as it needs.
  ball enclosure(slong precision, budget& limit);
  const univariate& minimal_polynomial() const { return polynomial_; }
  bool is_rational() const { return polynomial_.size() == 2; }
  double degree() const { return static_cast<double>(polynomial_.size() - 1); }
  /// A bound in bits on the absolute logarithmic height.
  double height() const;

 private:
  void bisect(int sign_below, budget& limit);
  bool take_newton_step(int sign_below, budget& limit);
  slong accurate_bits() const { return static_cast<slong>(shift_) - (high_ - low_).bits(); }

  univariate polynomial_;
  integer low_;
  integer high_;
  ulong shift_;
};

/// Where an open interval's sample lies: on a simple rational, or near its upper end.
enum class placing { simple, high };

/// One point from each cell into which the roots of distinct irreducible polynomials cut the real
/// line, in increasing order. The even places hold rationals from the open intervals, and the odd
/// places hold the roots.
std::vector<real_algebraic> cell_samples(const std::vector<univariate>& polynomials, budget& limit,
                                         placing where = placing::simple);

}  // namespace surd
