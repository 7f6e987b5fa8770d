// LLL reduction of a basis that is already nearly reduced, in doubles alone.
#pragma once

#include <optional>
#include <vector>

namespace surd {

/// Rows of one length, one after the other.
struct double_matrix {
  std::size_t rows;
  std::size_t columns;
  std::vector<double> entries = std::vector<double>(rows * columns);

  double* operator[](std::size_t row) { return &entries[row * columns]; }
};

/// A unimodular matrix that makes the rows of the basis short, if its entries stay exact. The
/// result is reduced only if the basis has a condition of less than about 2^40.
std::optional<double_matrix> reducing_transformation(double_matrix basis);

}  // namespace surd
