// Arithmetic that takes no gcd, to decide whether a large sum of fractions is zero. A value is a
// product of powers of FLINT's packed polynomials. A sum keeps the least power of each factor and
// expands the rest, so its denominator is the lcm of the denominators as they are written.
#pragma once

#include <deque>
#include <unordered_map>

#include "arith/mpoly.h"
#include "field/coordinates.h"
#include "field/tower.h"

namespace surd {

class packed_ring {
 public:
  /// Exponents have any sign and size: r^3 stays, though r^2 is r's radicand.
  struct product {
    element coefficient;  ///< Rational. If it is zero, there are no factors.
    monomial atoms;
    monomial sums;  ///< By their places in this ring.
  };

  /// For the values that these elements generate.
  packed_ring(const tower& atoms, std::vector<const element*> generators);

  product of(const element& generator);
  product multiply(const product& a, const product& b) const;
  /// Throws division_by_zero.
  product power(const product& x, std::int64_t k) const;
  product add(std::vector<product> terms);

  /// Whether x is zero by the equations r^n = radicand alone.
  bool vanishes(const product& x);

 private:
  void expand(flint::mpoly& total, std::span<product> terms, int depth);
  product interned(flint::mpoly& sum, integer denominator);
  std::optional<product> reduced(atom_id sum);
  void charge_pass_over(flint::mpoly& sum) const;

  const tower& atoms_;
  budget& limit_;
  coordinates chart_;
  flint::ring ring_;
  /// Primitive, with a positive first term and no monomial factor.
  std::deque<flint::mpoly> sums_;
  std::unordered_multimap<std::uint64_t, atom_id> by_hash_;
};

}  // namespace surd
