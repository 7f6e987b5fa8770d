// Linear relations among logarithms of algebraic numbers and functions. Lattice reduction on their
// values at one point proposes a relation. It is kept if the product of the arguments is exactly a
// root of unity, and balls or signs settle the multiple of 2*Pi*I on the whole domain.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "function/arc.h"
#include "function/identities.h"

namespace surd {

struct logarithm {
  quotient argument;
  /// Holds the imaginary part. Only a constant exponent may have none.
  std::optional<arc> range;
  /// Its value, if it is an exponent and need not be the principal logarithm.
  std::optional<quotient> exponent;
  /// The argument is a member of the coprime base. No relation holds among these alone.
  bool is_free = false;
};

/// A variable's value at one of a series of points that satisfy no polynomial.
using generic_values = std::function<ball(atom_id variable, int attempt, slong precision)>;

/// Vectors over the places in `logs` whose value is zero. The first logarithm is I*Pi, and those
/// before `first_new` have been searched already.
std::vector<element> relations_among(context& c, const identities& ring,
                                     const std::vector<logarithm>& logs, std::size_t first_new,
                                     const generic_values& point);

}  // namespace surd
