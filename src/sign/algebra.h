// Elements as polynomials in one of their variables.
#pragma once

#include <map>

#include "field/tower.h"

namespace surd {

/// The variables of x and of its radicands, constants such as Pi included, in increasing order.
std::vector<atom_id> variables_of(const tower& atoms, const element& x);

/// The total degree in the variables. Nothing if one of them stands under a root.
std::optional<double> polynomial_degree(const tower& atoms, const element& x);

/// The coefficients that are not zero, by exponent. Occurrences of v under a root do not count.
std::map<std::int64_t, element> coefficients_in(const element& x, atom_id v);

element derivative(const element& f, atom_id v);

/// A positive multiple of the polynomial f at v = num/den, for a positive den.
element specialized(const tower& atoms, const element& f, atom_id v, const integer& num,
                    const integer& den);

/// Up to a rational factor and multiplicities, for polynomials that both hold v.
element resultant(const tower& atoms, const element& f, const element& g, atom_id v);
/// Likewise, and up to factors of the leading coefficient, for a polynomial that holds v.
element discriminant(const tower& atoms, const element& f, atom_id v);

}  // namespace surd
