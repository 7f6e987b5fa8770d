// Parts are multiplied out from those of the atoms that are not real.
#include "sign/parts.h"

#include "induction.h"

namespace surd {
namespace {

components over_nonreal_atoms(const tower& atoms, const element& x) {
  return components_over(
      x, [&](const atom_power& f) { return !atoms[f.atom].sign.within(signs::real); });
}

bool has_parts(context& c, const atom_power& f) {
  if (f.atom != tower::unity) return domain_of(c).parts.contains(f.atom);
  return 4 % f.exponent.den() == 0 || 6 % f.exponent.den() == 0;
}

/// cos(e * Pi) for -1 <= e <= 1, where that is half the root of an integer.
element cosine(context& c, fraction e) {
  const std::int64_t twelfths = std::abs((e * 12).num());
  if (twelfths > 6) return -cosine(c, fraction(12 - twelfths, 12));
  const int square = twelfths == 0 ? 4 : twelfths == 6 ? 0 : static_cast<int>(5 - twelfths);
  return power(c, {square}, {1, 2}).num.scaled(1, 2);
}

cartesian multiply(const tower& atoms, const cartesian& a, const cartesian& b) {
  return {atoms.add(atoms.multiply(a.real, b.real), -atoms.multiply(a.imaginary, b.imaginary)),
          atoms.add(atoms.multiply(a.real, b.imaginary), atoms.multiply(a.imaginary, b.real))};
}

/// The half-plane is closed under addition, and holds the principal powers up to the square root.
element without_right_terms(context& c, const element& x) {
  element rest = x;
  for (const auto& [key, coefficient] : over_nonreal_atoms(c.atoms, x)) {
    if (key.size() == 1 && key[0].atom != tower::unity && key[0].exponent <= fraction(1, 2) &&
        signs_of(c, coefficient).within(signs::nonnegative)) {
      rest = rest - c.atoms.multiply(coefficient, element(key));
    }
  }
  return rest;
}

}  // namespace

std::optional<cartesian> parts_of(context& c, const element& x) {
  if (x.any_power([&](const atom_power& f) {
        return !c.atoms[f.atom].sign.within(signs::real) && !has_parts(c, f);
      })) {
    return std::nullopt;
  }
  cartesian total;
  for (const auto& [key, coefficient] : over_nonreal_atoms(c.atoms, x)) {
    cartesian z{coefficient, {}};
    for (const atom_power& f : key) {
      if (f.atom == tower::unity) {
        z = multiply(c.atoms, z, {cosine(c, f.exponent), cosine(c, f.exponent - fraction(1, 2))});
        continue;
      }
      for (std::int64_t k = 0; k < f.exponent.num(); ++k) {
        z = multiply(c.atoms, z, domain_of(c).parts.at(f.atom));
      }
    }
    total = {c.atoms.add(total.real, z.real), c.atoms.add(total.imaginary, z.imaginary)};
  }
  return total;
}

signs signs_by_parts(context& c, const element& x) {
  const auto z = parts_of(c, x);
  if (!z) return signs::any;
  const signs imaginary = signs_of(c, z->imaginary);
  if (!imaginary.allows(signs::zero)) return signs::nonreal;
  const signs real = signs_of(c, z->real);
  return imaginary == signs::zero ? real : real.either(signs::nonreal);
}

bool is_in_right_half_plane(context& c, const element& x) {
  const auto z = parts_of(c, without_right_terms(c, x));
  if (!z) return false;
  const signs real = signs_of(c, z->real);
  return real == signs::positive ||
         (real.within(signs::nonnegative) && signs_of(c, z->imaginary).within(signs::nonnegative));
}

bool has_conjugate(context& c, const element& x) {
  return !x.any_power([&](const atom_power& f) {
    const atom& a = c.atoms[f.atom];
    if (a.sign.within(signs::real) || a.depends == dependence::algebraic) return false;
    return a.is_variable() || !has_conjugate(c, a.radicand) ||
           signs_of(c, a.radicand).allows(signs::negative);
  });
}

}  // namespace surd
