// Carries elements to FLINT's polynomials and back.
#pragma once

#include <span>

#include "arith/budget.h"
#include "arith/polynomial_terms.h"
#include "field/element.h"

namespace surd {

/// Gives each atom of some elements a FLINT variable, which stands for its finest power.
class coordinates {
 public:
  coordinates(budget& limit, std::span<const element* const> elements);
  coordinates(budget& limit, std::initializer_list<const element*> elements)
      : coordinates(limit, std::span(elements.begin(), elements.end())) {}

  /// The variables in their order. That of an atom with period n is the atom to the power 1/n.
  const periods& variables() const { return index_; }
  std::vector<ulong> exponents_of(const monomial& m) const;
  monomial monomial_of(const std::vector<ulong>& exponents) const;

  /// Drops the denominator.
  polynomial of(const element& x) const;
  element back(const polynomial& f, const integer& denominator = 1) const;

 private:
  periods index_;
};

}  // namespace surd
