// Works on the triangular factor of the basis, which a rotation restores after each exchange. An
// exchange then costs O(n) operations on doubles, where FLINT's also update an integer basis.
#include "arith/reduction.h"

#include <algorithm>
#include <cmath>

namespace surd {
namespace {

constexpr double lovasz_constant = 0.8;
/// Up to here, whole doubles multiply and add without rounding.
constexpr double exact_bound = 0x1p52;
/// Several times what the condition allows, so that only rounding gone astray reaches it.
constexpr std::size_t most_steps_per_row = 2000;

/// Householder's reflections, which make the rows lower triangular and keep their inner products.
void triangulate(double_matrix& b) {
  for (std::size_t k = 0; k < b.rows; ++k) {
    double* v = b[k];
    double square = 0;
    for (std::size_t j = k; j < b.columns; ++j) square += v[j] * v[j];
    const double length = std::copysign(std::sqrt(square), v[k]);
    v[k] += length;
    for (std::size_t i = k + 1; i < b.rows; ++i) {
      double* row = b[i];
      double product = 0;
      for (std::size_t j = k; j < b.columns; ++j) product += row[j] * v[j];
      product /= length * v[k];
      for (std::size_t j = k; j < b.columns; ++j) row[j] -= product * v[j];
    }
    std::fill(v + k, v + b.columns, 0);
    v[k] = -length;
  }
}

class reduction {
 public:
  explicit reduction(double_matrix& triangular) : n_(triangular.rows), u_{n_, n_} {
    for (std::size_t i = 0; i < n_; ++i) {
      u_[i][i] = 1;
      rows_.push_back({triangular[i], u_[i], 1});
    }
  }

  std::optional<double_matrix> run() {
    std::size_t steps = most_steps_per_row * n_;
    for (std::size_t k = 1; k < n_;) {
      if (steps-- == 0 || !shorten(k, k - 1)) return std::nullopt;
      const double* row = rows_[k].triangular;
      const double before = rows_[k - 1].triangular[k - 1];
      if (row[k - 1] * row[k - 1] + row[k] * row[k] < lovasz_constant * before * before) {
        exchange(k);
        k = std::max<std::size_t>(k - 1, 1);
        continue;
      }
      for (std::size_t j = k - 1; j-- > 0;) {
        if (!shorten(k, j)) return std::nullopt;
      }
      ++k;
    }
    double_matrix result{n_, n_};
    for (std::size_t i = 0; i < n_; ++i) std::copy_n(rows_[i].transformation, n_, result[i]);
    return result;
  }

 private:
  struct basis_row {
    double* triangular;
    double* transformation;
    double bound;  ///< On the entries of the transformation.
  };

  void tighten(basis_row& row) const {
    row.bound = 0;
    for (std::size_t i = 0; i < n_; ++i) {
      row.bound = std::max(row.bound, std::abs(row.transformation[i]));
    }
  }

  /// Subtracts the nearest multiple of row j from row k. False if that would not be exact.
  bool shorten(std::size_t k, std::size_t j) {
    basis_row& row = rows_[k];
    basis_row& other = rows_[j];
    if (std::abs(row.triangular[j]) <= 0.51 * std::abs(other.triangular[j])) return true;
    const double q = std::rint(row.triangular[j] / other.triangular[j]);
    const auto is_exact = [&] { return row.bound + std::abs(q) * other.bound < exact_bound; };
    if (!is_exact()) tighten(row), tighten(other);
    if (!is_exact()) return false;
    row.bound += std::abs(q) * other.bound;
    subtract(row.triangular, q, other.triangular, j + 1);
    subtract(row.transformation, q, other.transformation, n_);
    return true;
  }

  /// Two entries at a time, which compilers turn into one instruction.
  static void subtract(double* x, double q, const double* y, std::size_t length) {
    for (std::size_t i = 0; i + 1 < length; i += 2) {
      const double first = x[i] - q * y[i];
      const double second = x[i + 1] - q * y[i + 1];
      x[i] = first, x[i + 1] = second;
    }
    if (length % 2 != 0) x[length - 1] -= q * y[length - 1];
  }

  void exchange(std::size_t k) {
    std::swap(rows_[k - 1], rows_[k]);
    double* first = rows_[k - 1].triangular;
    const double length = std::sqrt(first[k - 1] * first[k - 1] + first[k] * first[k]);
    const double cosine = first[k - 1] / length;
    const double sine = first[k] / length;
    first[k - 1] = length, first[k] = 0;
    for (std::size_t i = k; i < n_; ++i) {
      double* row = rows_[i].triangular;
      const double turned = cosine * row[k - 1] + sine * row[k];
      row[k] = cosine * row[k] - sine * row[k - 1];
      row[k - 1] = turned;
    }
  }

  std::size_t n_;
  double_matrix u_;
  std::vector<basis_row> rows_;
};

}  // namespace

std::optional<double_matrix> reducing_transformation(double_matrix basis) {
  triangulate(basis);
  return reduction(basis).run();
}

}  // namespace surd
