// Field elements recovered from their digits by lattice reduction (Blömer Theorem 17).
#pragma once

#include <optional>

#include "arith/lattice.h"
#include "field/context.h"
#include "field/monomial_group.h"

namespace surd {

/// An alpha with alpha^p = x, in the span of a group of depth 1 that is closed under the
/// cyclotomic relations and holds x.
std::optional<element> root_in_field(context& c, const element& x, std::int64_t p,
                                     const monomial_group& group);

/// The nested monomial m in the field of the atoms of depth 1 in `ambient`, as sqrt(2+sqrt(2))
/// lies among the 16th roots of unity.
std::optional<quotient> among_roots_of_unity(context& c, const monomial& m, const element& ambient);

/// The sum of coefficients[i] * basis[i].
element linear_combination(const std::vector<monomial>& basis, const integer_vector& coefficients);

/// Some p-th root of the nonzero number that `value` encloses: the same one at every precision,
/// and the real one if the number is real and has one.
std::function<ball(slong)> steady_root(budget& limit, std::function<ball(slong)> value,
                                       std::int64_t p);

/// A bound, in bits, on the coefficients that a p-th root of x can need.
slong root_height(const tower& atoms, const element& x, std::int64_t p);

}  // namespace surd
