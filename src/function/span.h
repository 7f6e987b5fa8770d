// Linear algebra over the rationals, with quotients for vectors.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "field/quotient.h"

namespace surd {

/// The nonzero coefficient of each member, by its number.
using combination = std::map<std::size_t, fraction>;

/// The i-th vector of a standard basis. Its atom belongs to no tower.
inline element unit_vector(std::size_t i) { return element_of(static_cast<atom_id>(i)); }

/// The value of a rational element. Throws limit_reached if it is too long.
fraction as_fraction(const element& q);
inline element times(const element& x, fraction q) { return x.scaled(q.num(), q.den()); }

class rational_span {
 public:
  explicit rational_span(const tower& atoms) : atoms_(atoms) {}

  /// x in terms of the members, if that is found possible.
  std::optional<combination> express(const quotient& x) const;
  /// Makes x a member, and returns its number.
  std::size_t add(const quotient& x);

 private:
  struct row {
    element vector;
    element origin;  ///< The members whose sum it is, as unit vectors.
  };
  /// Members over one denominator, in echelon form. Unrelated denominators would multiply without
  /// end, so there may be several blocks.
  struct block {
    element denominator = 1;
    std::vector<std::size_t> members;
    std::map<monomial, row, monomial_order> rows;
  };

  row remainder(const block& b, row r) const;
  void insert(block& b, std::size_t member) const;

  const tower& atoms_;
  std::vector<quotient> members_;
  std::vector<block> blocks_;
};

}  // namespace surd
