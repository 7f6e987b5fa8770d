// Cuts the root of an element of a real field into parts, each of which needs only a small lattice
// (Blömer Lemma 13).
//
// Take h conjugations, which multiply the monomials by roots of unity and sort them into h classes.
// The conjugates of alpha are p-th roots of those of x, and their Fourier transform is the part of
// alpha in each class. A real conjugate has one odd root. For the others, the choice among the p
// roots enters linearly into the trace, which lies in class 0, so one lattice makes all the choices
// at once. In a field of degree N the lattices have a dimension of about 2*sqrt(N).
#pragma once

#include <map>
#include <vector>

#include "arith/lattice.h"
#include "field/context.h"
#include "field/monomial_group.h"
#include "field/norm.h"

namespace surd {

/// The conjugations of a real group that make the lattices for a p-th root smallest.
class conjugations {
 public:
  conjugations(const monomial_group& group, std::int64_t p);

  /// Conjugations and classes are numbered alike, with one digit for each generator.
  std::size_t count() const { return count_; }
  std::size_t class_of(const monomial& m) const;
  /// The complex conjugate of a conjugation, which is also its inverse.
  std::size_t opposite(std::size_t sigma) const;
  /// The dimension of the largest lattice.
  double dimension() const { return dimension_; }
  /// From the parts of an element in each class to its conjugates.
  void transform(std::vector<ball>& values, budget& limit) const;

 private:
  std::vector<grading> generators_;
  std::size_t count_ = 1;
  double dimension_;
};

class conjugate_roots {
 public:
  /// For a nonzero x in the span of the group. It must outlive this, and so must `sigmas`.
  conjugate_roots(context& c, const element& x, std::int64_t p, const conjugations& sigmas);

  /// Chooses the roots that are conjugates of one element, whose coefficients over the basis of
  /// each class have up to this many bits. Returns false if there are none.
  bool choose(const std::vector<std::vector<element>>& classes, slong bits);
  /// The sum of the terms of class j in that element.
  ball part(std::size_t j, slong precision);

 private:
  using cache = std::map<slong, std::vector<ball>>;

  std::vector<ball> conjugates_of(const element& y, slong precision);
  const std::vector<ball>& conjugates(slong precision);
  const std::vector<ball>& roots(slong precision);
  bool is_open(std::size_t sigma) const;
  std::vector<ball> terms_of_trace(const element& weight, slong precision);
  bool read_choices(const integer_vector& relation, std::size_t start);

  context& c_;
  const element& x_;
  std::int64_t p_;
  const conjugations& sigmas_;
  std::vector<std::int64_t> turns_;  ///< Each root is to be turned by this power of (-1)^(2/p).
  std::vector<bool> left_;           ///< Whether each conjugate of x lies in the left half-plane.
  cache conjugates_;
  cache roots_;
  cache parts_;
};

}  // namespace surd
