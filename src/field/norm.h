// Conjugates and norms, with no root of unity in sight. If the exponents of an atom in x differ by
// multiples of 1/n, and the prime q divides n, then x splits into q classes, and its conjugates
// over the subfield of index q multiply class j by the j-th power of a q-th root of unity.
#pragma once

#include <map>

#include "field/tower.h"

namespace surd {

/// For each atom of depth `floor` or more whose exponent varies among the terms, the least such n.
periods periods_of(const tower& atoms, const element& x, int floor = 1);
/// Their product, which bounds the degree of the field of x's ratios.
double degree_bound(const periods& box);

/// The periods of the atoms in these elements and in the radicands below them.
periods periods_in_tower(const tower& atoms, const std::vector<element>& elements);

struct grading {
  atom_id atom;
  fraction origin;  ///< An exponent of class 0.
  std::int64_t period;
  std::int64_t classes;

  /// The grading into q classes in which the leading term of x has class 0.
  static grading of(const element& x, atom_id atom, std::int64_t period, std::int64_t q) {
    return {atom, exponent_of(atom, x.leading().powers), period, q};
  }
  std::int64_t class_of(const monomial& m) const;
  /// The classes that are not empty.
  std::map<std::int64_t, element> split(const element& x) const;
};

struct norm_identity {
  element cofactor;
  element norm;  ///< x * cofactor. Zero if x divides zero, as x + sqrt(x^2) does.
};

/// Removes the atoms of depth `floor` or more. Relations among constants, as among the roots of
/// unity, never make the norm of a nonzero x zero.
norm_identity norm_of(const tower& atoms, const element& x, int floor = 1);

/// Elements with fewer radicals than x, such that on any connected set where the atoms are
/// analytic, x vanishes only where one of them does that is not zero throughout.
std::vector<element> characteristic_coefficients(const tower& atoms, const element& x);

}  // namespace surd
