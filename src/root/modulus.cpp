// A modulus is the square root of a square, kept as an atom that remembers its argument.
#include "root/modulus.h"

#include "field/polynomials.h"

namespace surd {

quotient power_of_modulus(context& c, const element& x, fraction e) {
  const element base = x.primitive_part().scaled(orientation(c.atoms, x));
  const atom_id id = c.atoms.adjoin(c.atoms.power(base, 2), signs::nonnegative);
  c.atoms[id].kind = modulus_atom{base};
  return multiply(c.atoms, power(c, {x.content()}, e),
                  power_of_atom(c.atoms, id, e * fraction(1, 2)));
}

}  // namespace surd
