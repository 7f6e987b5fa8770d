// The calls by which root/, power/ and sign/ come back to each other. Every other include points
// down.
//
// A root of gamma asks whether gamma is a power and what its sign is, and those questions take
// roots and reduce elements in turn. This ends because each call below lowers, in this order:
//
//  1. the depth of the radicand: a norm's root, a multiplier and a conjugate lie below gamma;
//  2. at one depth, the number of deepest atoms: a relation replaces one, or two by their product;
//  3. the index of the root, from which a decomposition removes a prime.
//
// reduce() and the two normal forms on an element of depth d take roots only of depth below d.
// tower::deepest bounds the depth, and the budget bounds the work.
//
// Two callbacks reach from the core into src/ginac, which alone knows what a variable stands for:
//
//  - The prover asks its `interpretation` for the arguments of a call. Reading them can ask for a
//    sign in turn, but only of calls that are nested less deeply.
//  - Elimination and the polynomial ring ask the zero test about a pivot. That uses nothing of
//    solve/, so it does not come back.
#pragma once

#include <optional>
#include <vector>

#include "field/context.h"

namespace surd {

/// x^e, on the context's branch. Throws division_by_zero. In root/root.cpp.
quotient power(context& c, const quotient& x, fraction e);

// In root/relations.cpp.

/// x with every relation applied that we can find. If x is algebraic the result is whole.
quotient reduce(context& c, const element& x);
quotient reduce(context& c, const quotient& x);
/// x, with its deepest monomials written over the atoms of `known` where they can be.
quotient in_field_of(context& c, const element& known, const quotient& x);
/// The reduced x, over deepest atoms of which no product denests, so that they generate a field.
quotient over_independent_atoms(context& c, const element& x);

// In root/normal_form.cpp.

/// Reduces x, and recognizes a constant that is rational in disguise. Throws division_by_zero.
quotient simplified(context& c, const quotient& x);
/// x over a denominator without radicals, unless that divides zero, as x + sqrt(x^2) does.
quotient rationalized(context& c, const quotient& x);

// In power/decomposition.cpp. A method calls these on an element of a smaller field.

/// gamma = b * alpha^p.
struct decomposition {
  quotient multiplier;  ///< b
  element root;         ///< alpha
};

/// For a reduced gamma and a prime p.
std::optional<decomposition> decompose(context& c, const element& gamma, std::int64_t p);
/// The same within the field of gamma's own atoms, where "shallower" means less than `depth`.
std::optional<decomposition> decompose_at(context& c, int depth, const element& gamma,
                                          std::int64_t p);

// In sign/sign.cpp. A proof calls this on a constant, or on an element with fewer variables.

/// Exact for an algebraic constant. With symbols, what can be proved on the whole domain.
signs signs_of(context& c, const element& x);
inline signs signs_of(context& c, const quotient& x) {
  return x.is_whole() ? signs_of(c, x.num)
                      : signs_of(c, x.num) * signs_of(c, x.den).both(signs::nonzero);
}
/// What follows from the signs of the atoms alone.
signs termwise_signs(const tower& atoms, const element& x);

// In sign/prover.cpp. A proof about a complex element calls this on real ones.

/// Whether the conditions are proved to hold together nowhere on the domain.
bool are_impossible(context& c, const std::vector<inequality>& conditions);

}  // namespace surd
