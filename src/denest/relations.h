// Relations among the atoms. Roots that do not denest alone can still cancel or denest together.
// Once no monomial denests and no ratio of two does, a real sum of depth 2 is zero only if it is
// empty (Blömer Theorem 6, Borodin et al. §5, Dokmeci §6).
#pragma once

#include "denest/context.h"

namespace surd {

/// x with every relation applied that we can find. If x is algebraic the result is whole.
quotient reduce(context& c, const element& x);
quotient reduce(context& c, const quotient& x);

/// x, with its deepest monomials written over the atoms of `known` where they can be.
quotient in_field_of(context& c, const element& known, const quotient& x);

/// The reduced x, over deepest atoms of which no product denests, so that they generate a field.
quotient over_independent_atoms(context& c, const element& x);

}  // namespace surd
