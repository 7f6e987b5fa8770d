// Roots of unity among real radicals: the case that RADCAN leaves out.
//
// The field of all roots of unity is the tensor product of its p-parts, and it meets the real
// radicals in the square roots alone. So each prime p brings two relations and there are no others:
// the p-th roots of unity sum to zero, and their Gauss sum is sqrt(p) or I*sqrt(p).
#pragma once

#include "field/coprime_base.h"
#include "field/monomial_group.h"
#include "field/tower.h"

namespace surd {

/// The least n such that x's roots of unity are powers of (-1)^(1/n).
std::int64_t unity_index(const element& x);

/// The r in [0, 1/2) for which x is (-1)^r times an element with no root of unity but I, if any.
std::optional<fraction> common_phase(const element& x);

/// x over a basis, which depends on the roots of unity that x mentions.
element cyclotomic_linear_form(tower& atoms, coprime_base& base, const element& x);

/// A sparse form that depends only on the value of x, given its other atoms.
element cyclotomic_normal_form(tower& atoms, coprime_base& base, const element& x);

/// Extends the group until both relations of each of its primes stay inside its span.
void close_under_relations(coprime_base& base, monomial_group& group);

/// A basis of the span of a group that is closed under the relations.
std::vector<monomial> independent_members(const tower& atoms, const monomial_group& group);

}  // namespace surd
