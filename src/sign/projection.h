// The polynomials whose real roots cut space into cylindrical cells, on each of which some
// algebraic functions keep their signs.
#pragma once

#include <set>

#include "sign/point.h"

namespace surd {

/// The cells of full dimension, whose samples are rational, or those of every dimension.
enum class cells { open, all };

class projection {
 public:
  /// Level k is that of variables[k], and its polynomials hold no later variable.
  projection(context& c, std::vector<atom_id> variables, cells kind);

  /// The level of the last variable that x holds.
  std::size_t level_of(const element& x) const;
  /// Cuts wherever x may change sign, given that its radicands do not.
  void cut_for(const element& x);
  /// Projects the cuts of each level to those below.
  void close();

  /// A sample of each cell above a point of the lower levels, in increasing order. Those in the
  /// odd places of cell_samples() are left out if only open cells are wanted.
  std::vector<real_algebraic> samples_above(point& below, std::size_t level, placing where);

 private:
  void insert(const element& polynomial);
  element residue(element f, point& below, std::size_t level);
  element eliminated(const element& f, const point& below);

  context& c_;
  std::vector<atom_id> variables_;
  cells kind_;
  std::vector<std::set<element, decltype(&precedes)>> levels_;
};

}  // namespace surd
