// The algebraic relations among the variables that stand for calls. Each says that a power of one
// variable is something else, as cos^2 is 1 - sin^2, so applying them all gives a normal form.
#pragma once

#include <vector>

#include "induction.h"
#include "power/substitution.h"

namespace surd {

/// The sine and cosine of one angle, with cosine^2 = 1 + sign * sine^2.
struct conic {
  atom_id sine;
  atom_id cosine;
  int sign;  ///< -1 for the circle and 1 for the hyperbola.
};

class identities {
 public:
  explicit identities(context& c) : c_(c) {}

  /// The rule's value must not hold its variable.
  void add(substitution rule) { rules_.push_back(std::move(rule)); }
  void add(const conic& curve);
  const std::vector<conic>& conics() const { return conics_; }

  /// x simplified, with every rule applied. Throws division_by_zero.
  quotient reduced(const quotient& x) const;
  /// The reduced x as it is, with the sines eliminated instead, and homogeneous. In the last form
  /// a polynomial on the conic factors as an ordinary polynomial does.
  std::vector<quotient> forms(const quotient& x) const;
  /// The reduced x in the form that shows the most repeated factors.
  quotient as_radicand(const quotient& x) const;
  /// x^e, with the radicand in that form.
  quotient power(const quotient& x, fraction e) const;

 private:
  std::vector<element> forms(const element& x) const;
  element homogeneous(const element& x, const conic& curve) const;
  element most_repeated_form(const element& x) const;

  context& c_;
  std::vector<substitution> rules_;
  std::vector<conic> conics_;
};

}  // namespace surd
