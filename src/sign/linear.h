// Inequalities that are linear over the real constants, decided by the simplex method. Every
// monomial in the symbols counts as a variable of its own, so what is proved holds for any
// inequalities, and for linear ones nothing is missed.
#pragma once

#include "field/context.h"

namespace surd {

/// Whether x is a constant plus constant multiples of variables.
bool is_linear(const tower& atoms, const element& x);

/// A value that meets the conditions once epsilon is positive and small enough.
struct linear_value {
  element constant;
  element slope;  ///< The coefficient of epsilon.
  element denominator = 1;
};

/// The variables that are left out are zero.
using linear_solution = std::map<monomial, linear_value, monomial_order>;

/// Nothing only if the conditions contradict each other or the signs of their monomials.
std::optional<linear_solution> solve_linear(context& c, const std::vector<inequality>& conditions);

/// The signs that the conditions leave for x, which is known to take those in `seen`.
signs signs_by_simplex(context& c, const element& x, std::vector<inequality> conditions,
                       signs seen);

}  // namespace surd
