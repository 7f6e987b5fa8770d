// Principal logarithms as vectors. log(f*g) = log(f) + log(g) whenever f > 0, so a logarithm splits
// over the same coprime base as a radicand does. What does not split is one coordinate.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "function/inverse.h"
#include "function/log_relations.h"

namespace surd {

class logarithm_table {
 public:
  /// Coordinate 0 is log(-1), which is I*Pi.
  logarithm_table(context& c, const identities& ring, element pi);

  std::size_t size() const { return entries_.size(); }
  const logarithm& operator[](std::size_t i) const { return entries_[i]; }

  /// The sum, over unit vectors. Throws division_by_zero for the logarithm of zero.
  element vector_of(const std::vector<log_term>& terms);
  /// The coordinate of an exponent, which is some logarithm of `value`, if that can be of use.
  std::optional<std::size_t> add_exponent(const quotient& exponent, const quotient& value);
  /// Adds the factors that the norms of the arguments share, so that log(2+sqrt(2)) and
  /// log(2-sqrt(2)) are seen to add up to log(2).
  void add_shared_norms();
  /// Vectors whose value is proved to be zero, if there have been new coordinates since last time.
  std::vector<element> new_relations(const generic_values& point);

 private:
  struct quotient_order {
    bool operator()(const quotient& a, const quotient& b) const {
      return a.num != b.num ? precedes(a.num, b.num) : precedes(a.den, b.den);
    }
  };

  element split_logarithm(quotient x, const arc& range);
  element of_positive(const element& base);
  element of_rest(const std::vector<std::pair<element, std::int64_t>>& rest, bool negative,
                  const arc& range);
  element coordinate(const quotient& argument, const arc& range, bool irreducible);

  context& c_;
  const identities& ring_;
  element pi_;
  std::vector<logarithm> entries_;
  std::map<quotient, std::size_t, quotient_order> by_argument_;
  std::size_t searched_ = 1;  ///< So many coordinates have been searched for relations.
};

}  // namespace surd
