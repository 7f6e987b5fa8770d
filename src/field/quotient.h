// Fractions of elements. Denominators keep their radicals until someone asks.
#pragma once

#include "field/tower.h"

namespace surd {

struct quotient {
  element num;
  element den = 1;

  bool is_whole() const { return den.is_one(); }
  quotient operator-() const { return {-num, den}; }
  friend bool operator==(const quotient&, const quotient&) = default;
};

/// num/den with common factors cancelled, and a primitive denominator of orientation 1 whose terms
/// share no radical. It has no pole that num/den lacks. Throws division_by_zero.
quotient divide(const tower& atoms, element num, element den);

quotient multiply(const tower& atoms, const quotient& a, const quotient& b);
quotient add(const tower& atoms, std::vector<quotient> parts);
quotient inverse(const tower& atoms, const quotient& x);
quotient power(const tower& atoms, const quotient& x, std::int64_t k);

/// The atom to any power, as it stands.
quotient power_of_atom(const tower& atoms, atom_id id, fraction e);

/// x with each atom power that is `selected` replaced by its `image`, outside the radicands.
template <class Selected, class Image>
quotient with_images(const tower& atoms, const element& x, Selected selected, Image image) {
  std::vector<quotient> terms;
  for (auto& [key, coefficient] : components_over(x, selected)) {
    quotient product{std::move(coefficient)};
    for (const atom_power& f : key) product = multiply(atoms, product, image(f));
    terms.push_back(std::move(product));
  }
  return add(atoms, std::move(terms));
}

inline bool is_written_real(const tower& atoms, const quotient& x) {
  return atoms.is_written_real(x.num) && atoms.is_written_real(x.den);
}
inline int depth(const tower& atoms, const quotient& x) {
  return std::max(atoms.depth(x.num), atoms.depth(x.den));
}
inline dependence depends(const tower& atoms, const quotient& x) {
  return std::max(atoms.depends(x.num), atoms.depends(x.den));
}

}  // namespace surd
