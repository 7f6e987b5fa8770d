// A radicand as a product, split as far as can be done without taking a root.
#pragma once

#include <vector>

#include "field/context.h"

namespace surd {

/// A polynomial, a single power of an atom, or a primitive sum over its deepest atoms.
struct radicand_factor {
  element base;
  std::int64_t multiplicity;
};

struct split_radicand {
  element unit = 1;  ///< A rational.
  std::vector<radicand_factor> factors;
};

/// For a reduced x != 0. Polynomials are factored in the context's form, where that can help.
split_radicand split(context& c, const quotient& x);

}  // namespace surd
