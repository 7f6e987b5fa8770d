// Multivariate polynomials over the integers, as plain data.
#pragma once

#include <vector>

#include "arith/integer.h"

namespace surd {

struct polynomial_term {
  std::vector<ulong> exponents;
  integer coefficient;
};

/// Not zero. Polynomials that meet in a call have the same number of exponents, at least one.
using polynomial = std::vector<polynomial_term>;

}  // namespace surd
