// The measures of a spelling, which objective.h orders. Signs are free, because GiNaC moves them
// about differently from run to run.
#pragma once

#include <ginac/ginac.h>

#include <cmath>
#include <tuple>

#include "ginac/expr/numbers.h"

namespace surd {

/// Doubles, since a shared subexpression counts as often as it is printed.
struct cost {
  int depth = 0;      ///< Borodin et al.'s layers of roots.
  double leaves = 0;  ///< Numbers, names, functions and exponents. Signs and division are free.
  double inner_roots = 0;  ///< For each root, the layers of roots under it.
  double nesting = 0;      ///< Jeffrey and Rich's N: sums add, and products take the maximum.
  double length = 0;       ///< Names, numbers and root signs. A coefficient is free.
  double radicands = 0;    ///< The length and bits of everything under a root, and the indices.
  double fractions = 0;    ///< Numbers that are written with a bar.
  double rooted_fractions = 0;  ///< The same, once for each root above them.
  double bits = 0;              ///< Of all numbers.
  double denominators = 0;      ///< The length of the denominators that are exposed.
  bool exposed = false;  ///< It holds a root or I that algebra can reach, unlike sin(sqrt(2)).

  static cost of_name() { return {.leaves = 1, .nesting = 1, .length = 1}; }
  static cost of_number(const GiNaC::numeric& z);
  static cost of_coefficient(const GiNaC::numeric& z);
  /// For a rational exponent.
  static cost of_power(cost base, const GiNaC::numeric& exponent, bool has_radical);

  void add_term(const cost& term);
  void add_factor(const cost& factor);

  /// The promise of denest, which is a filter and no order: a result is never longer, unless it is
  /// shallower, has fewer roots under roots, or has smaller radicands.
  bool may_replace(const cost& old) const {
    return depth < old.depth || leaves <= old.leaves || inner_roots < old.inner_roots ||
           radicands_without_bars() < old.radicands_without_bars();
  }
  /// To clear a radicand of fractions is worth nothing that costs a leaf.
  double radicands_without_bars() const { return radicands - bar_bits * rooted_fractions; }
};

}  // namespace surd
