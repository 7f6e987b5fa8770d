// Rational powers: the way into the tower. A root is denested if it can be, and becomes a new atom
// only if it cannot.
#pragma once

#include "denest/context.h"

namespace surd {

/// x^e, on the context's branch. Throws division_by_zero.
quotient power(context& c, const quotient& x, fraction e);

/// The same, for a root that is already known not to denest.
quotient power_as_written(context& c, const quotient& x, fraction e);

/// The atom to any power, as it stands.
quotient power_of_atom(const tower& atoms, atom_id id, fraction e);

/// |x|^e for a real x of open sign, as a power of the atom whose radicand is x^2.
quotient power_of_modulus(context& c, const element& x, fraction e);

/// The modulus of a real x, on the principal branch.
quotient modulus(context& c, const quotient& x);

}  // namespace surd
