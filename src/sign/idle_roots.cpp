// Such a root of r may be replaced by the same root of |r|, which is real everywhere.
#include "sign/idle_roots.h"

#include "field/norm.h"
#include "field/polynomials.h"
#include "induction.h"
#include "sign/algebra.h"

namespace surd {

std::optional<element> with_moduli_under_roots(context& c, const element& x) {
  const auto is_nonreal = [&](const atom_power& f) {
    return !c.atoms[f.atom].sign.within(signs::real);
  };
  const auto is_obstacle = [&](const atom_power& f) {
    const atom& a = c.atoms[f.atom];
    return is_nonreal(f) && (!a.is<radical_atom>() || !c.atoms.is_written_real(a.radicand));
  };
  if (c.assumptions.empty() || c.rule != branch::principal || x.any_power(is_obstacle)) {
    return std::nullopt;
  }
  std::vector<element> terms;
  for (const auto& [key, coefficient] : components_over(x, is_nonreal)) {
    element& product = terms.emplace_back(coefficient);
    for (const auto& [id, e] : key) {
      const element radicand = c.atoms[id].radicand;
      if (termwise_signs(c.atoms, coefficient).within(signs::nonzero) ||
          !are_impossible(c, {{-radicand, signs::positive},
                              {coefficient, signs(signs::nonzero).both(signs::real)}})) {
        return std::nullopt;
      }
      const quotient root = power(c, {c.atoms.power(radicand, 2)}, e * fraction(1, 2));
      if (!root.is_whole() || !c.atoms.is_written_real(root.num)) return std::nullopt;
      product = c.atoms.multiply(product, root.num);
    }
  }
  return c.atoms.add(std::move(terms));
}

}  // namespace surd
