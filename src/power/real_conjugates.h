// An odd root in a real field is determined in every real embedding. Changing the signs of k even
// roots gives 2^k of them, and their Hadamard transform cuts the root into 2^k parts, each of which
// needs a lattice 2^k times smaller (the real case of Blömer's Lemma 13).
#pragma once

#include <map>
#include <vector>

#include "field/context.h"
#include "field/monomial_group.h"
#include "field/norm.h"

namespace surd {

class real_conjugates {
 public:
  /// For a nonzero x in the span of a real group, and an odd p.
  real_conjugates(context& c, const element& x, std::int64_t p, const monomial_group& group);

  std::size_t count() const { return std::size_t{1} << flips_.size(); }
  /// Bit i says whether the i-th change of sign negates m.
  std::size_t class_of(const monomial& m) const;
  /// The sum of the terms of class j in the real p-th root of x.
  ball part_of_root(std::size_t j, slong precision);

 private:
  context& c_;
  const element& x_;
  std::int64_t p_;
  std::vector<grading> flips_;
  std::map<slong, std::vector<ball>> parts_;
};

}  // namespace surd
