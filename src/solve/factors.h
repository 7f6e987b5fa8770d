// Factoring over the field of the coefficients.
#pragma once

#include "field/monomial_group.h"
#include "solve/polynomial_ring.h"

namespace surd {

/// Monic factors with their multiplicities.
using ring_factors = std::vector<std::pair<ring_polynomial, std::int64_t>>;

/// The radicals that generate the field of f's coefficients.
monomial_group field_of(const tower& atoms, const ring_polynomial& f);

/// The factors of a monic f that show when its radicals are taken for variables. With
/// factoring::cheap they may be reducible.
ring_factors formal_factors(const polynomial_ring& ring, const ring_polynomial& f, factoring kind);

/// The factors of a monic f over a field that holds its coefficients.
ring_factors factors_over(const polynomial_ring& ring, const ring_polynomial& f,
                          const monomial_group& field, factoring kind);

/// The product of the factors of each multiplicity.
ring_factors squarefree_parts(const polynomial_ring& ring, const ring_factors& factors);

}  // namespace surd
