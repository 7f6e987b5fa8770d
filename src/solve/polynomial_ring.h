// Polynomials in one variable whose coefficients are values of the ring.
#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "induction.h"

namespace surd {

/// From the constant term up. A coefficient that is proved zero is empty, and the last is not.
using ring_polynomial = std::vector<quotient>;

inline std::size_t degree(const ring_polynomial& f) { return f.size() - 1; }

/// A value that a formula must divide by, and that may be zero.
struct undecided_divisor {
  quotient value;
};

class polynomial_ring {
 public:
  /// Whether a simplified value that is not algebraic is zero, if that can be decided. False
  /// promises that it is nonzero for generic values of the symbols.
  using zero_test = std::function<std::optional<bool>(const quotient&)>;

  polynomial_ring(context& c, atom_id variable, zero_test is_zero = {})
      : c_(c), x_(variable), is_zero_(std::move(is_zero)) {}

  context& field() const { return c_; }

  // Coefficients. Each result is simplified, and empty if it is proved zero.
  quotient reduced(const quotient& a) const;
  quotient plus(const quotient& a, const quotient& b) const;
  quotient times(const quotient& a, const quotient& b) const;
  quotient over(const quotient& a, const quotient& b) const;
  /// Throws undecided_divisor unless the reduced a is proved nonzero, as over() does.
  void require_nonzero(const quotient& a) const;
  quotient raised(const quotient& a, std::int64_t k) const;

  /// For an element that holds the variable outside its radicands only.
  ring_polynomial from_element(const element& f) const;
  /// A multiple of f without denominators.
  element to_element(const ring_polynomial& f) const;
  bool has_variable(const element& f) const;
  dependence depends(const ring_polynomial& f) const;

  ring_polynomial monic(ring_polynomial f) const;
  /// The quotient and the remainder, for a monic g.
  std::pair<ring_polynomial, ring_polynomial> divide(ring_polynomial f,
                                                     const ring_polynomial& g) const;
  /// Monic, for a monic f.
  ring_polynomial gcd(ring_polynomial f, ring_polynomial g) const;
  ring_polynomial derivative(const ring_polynomial& f) const;
  /// f(x + a).
  ring_polynomial shifted(ring_polynomial f, const quotient& a) const;

  /// The mean of the roots of a monic f.
  quotient centre(const ring_polynomial& f) const;
  /// The coefficient of x^(n-k) in f(x + centre), which costs k steps where shifting costs n^2.
  quotient central_coefficient(const ring_polynomial& f, std::size_t k) const;

 private:
  /// a + b*d.
  quotient plus_product(const quotient& a, const quotient& b, const quotient& d) const;

  context& c_;
  atom_id x_;
  zero_test is_zero_;
};

}  // namespace surd
