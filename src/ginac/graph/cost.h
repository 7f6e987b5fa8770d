// The measure of progress: what makes one spelling of a value better than another. Signs are free,
// because GiNaC moves them about differently from run to run.
#pragma once

#include <ginac/ginac.h>

#include <cmath>
#include <tuple>

namespace surd {

/// Doubles, since a shared subexpression counts as often as it is printed.
struct cost {
  int depth = 0;            ///< Borodin et al.'s layers of roots.
  double nesting = 0;       ///< Jeffrey and Rich's N: sums add, and products take the maximum.
  double length = 0;        ///< Names, numbers and root signs. A coefficient is free.
  double radicands = 0;     ///< The length and bits of everything under a root, and the indices.
  double bits = 0;          ///< Of all numbers.
  double denominators = 0;  ///< The length of the denominators that are exposed.
  bool exposed = false;     ///< It holds a root or I that algebra can reach, unlike sin(sqrt(2)).

  static cost of_name() { return {.nesting = 1, .length = 1}; }
  static cost of_number(const GiNaC::numeric& z);
  static cost of_coefficient(const GiNaC::numeric& z);
  /// For a rational exponent.
  static cost of_power(cost base, const GiNaC::numeric& exponent, bool has_radical);

  void add_term(const cost& term);
  void add_factor(const cost& factor);

  /// N alone does not see the factors of a product, so the length is added to it.
  double size() const {
    constexpr double bits_per_name = 12;
    return nesting + length + std::floor(bits / bits_per_name);
  }
  auto rank() const { return std::tuple(depth, size(), nesting, radicands, bits); }
};

}  // namespace surd
