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
  /// The real root of this rank, counted from below, of an irreducible polynomial.
  real_algebraic(univariate minimal_polynomial, std::size_t rank)
      : polynomial_(std::move(minimal_polynomial)), rank_(rank) {}
  static real_algebraic rational(const integer& num, const integer& den) {
    return {{-num, den}, 0};
  }

  ball enclosure(slong precision, budget& limit) const;
  const univariate& minimal_polynomial() const { return polynomial_; }
  double degree() const { return static_cast<double>(polynomial_.size() - 1); }
  /// A bound in bits on the absolute logarithmic height.
  double height() const;

 private:
  univariate polynomial_;
  std::size_t rank_;
};

/// One point from each cell into which the roots of distinct irreducible polynomials cut the real
/// line, in increasing order. The even places hold rationals from the open intervals, and the odd
/// places hold the roots.
std::vector<real_algebraic> cell_samples(const std::vector<univariate>& polynomials, budget& limit);

}  // namespace surd
