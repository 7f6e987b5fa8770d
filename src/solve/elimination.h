// Gaussian elimination in the tower, with proved pivots.
#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

#include "field/quotient.h"

namespace surd {

using row = std::vector<quotient>;

struct undecided_pivot : std::domain_error {
  using std::domain_error::domain_error;
};

class elimination {
 public:
  /// Keeps an entry small.
  using reduction = std::function<quotient(const quotient&)>;
  /// Whether a reduced entry is zero, if that can be decided.
  using pivot_test = std::function<std::optional<bool>(const quotient&)>;

  elimination(const tower& atoms, reduction reduced, pivot_test is_zero)
      : atoms_(atoms), reduced_(std::move(reduced)), is_zero_(std::move(is_zero)) {}

  /// Brings the rows to echelon form, up to the order of the columns, and returns the column of
  /// each row's pivot. An `augmented` matrix ends with the right-hand sides, and its form is
  /// reduced. Throws undecided_pivot.
  std::vector<std::size_t> to_echelon_form(std::vector<row>& rows, bool augmented);

 private:
  std::optional<std::pair<std::size_t, std::size_t>> next_pivot(std::vector<row>& rows,
                                                                std::size_t top,
                                                                std::vector<std::size_t>& pending,
                                                                bool augmented);
  std::optional<std::size_t> find_pivot(std::vector<row>& rows, std::size_t top,
                                        std::size_t column);
  void subtract(row& target, const row& pivot_row, std::size_t column);

  const tower& atoms_;
  reduction reduced_;
  pivot_test is_zero_;
};

}  // namespace surd
