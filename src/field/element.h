// Sparse sums of monomials with integer coefficients over one denominator, as a vector space.
// Products need the atoms' radicands, so they belong to the tower.
#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "arith/integer.h"
#include "field/monomial.h"

namespace surd {

struct term {
  monomial powers;
  integer coefficient;
  friend bool operator==(const term&, const term&) = default;
};

}  // namespace surd

template <>
struct std::allocator<surd::term> : surd::recycling<surd::term> {
  using recycling::recycling;
};

namespace surd {

class element {
 public:
  element() = default;
  element(integer n);                      // NOLINT(google-explicit-constructor)
  element(int n) : element(integer(n)) {}  // NOLINT(google-explicit-constructor)
  explicit element(monomial m) : terms_{{std::move(m), 1}} {}
  /// Takes terms in any order, with repetitions and zeros, over a nonzero denominator.
  element(std::vector<term> terms, integer denominator);
  static element rational(integer num, integer den);

  /// In decreasing order of their monomials.
  const std::vector<term>& terms() const { return terms_; }
  std::vector<term> release() && { return std::move(terms_); }
  std::size_t size() const { return terms_.size(); }
  const term& leading() const { return terms_.front(); }
  /// Positive, and coprime to the content.
  const integer& denominator() const { return denominator_; }

  bool is_zero() const { return terms_.empty(); }
  bool is_rational() const { return is_zero() || (size() == 1 && leading().powers.empty()); }
  bool is_one() const {
    return size() == 1 && is_rational() && leading().coefficient == denominator_;
  }
  bool has_radicals() const;
  /// Outside its radicands.
  bool has_variables() const;
  /// The length in words of the longest number in it.
  double words() const;
  /// The length in bits of its longest coefficient.
  slong bits() const;

  /// The positive rational by which this is a multiple of its primitive part.
  element content() const;
  /// A positive multiple whose coefficients are coprime integers.
  element primitive_part() const;
  /// The greatest monomial that divides every term.
  monomial common_monomial() const;
  /// Every monomial divided by m, which must leave them valid.
  element without(const monomial& m) const;

  /// This times num/den.
  element scaled(const integer& num, const integer& den = 1) const;
  element operator-() const;
  friend element operator+(const element& a, const element& b);
  friend element operator-(const element& a, const element& b) { return a + -b; }
  friend bool operator==(const element&, const element&) = default;

  template <class Predicate>
  bool any_power(Predicate holds) const {
    return std::ranges::any_of(terms_,
                               [&](const term& t) { return std::ranges::any_of(t.powers, holds); });
  }

 private:
  void cancel_content();

  std::vector<term> terms_;
  integer denominator_ = 1;
};

inline element element_of(atom_id variable) { return element(monomial{{variable, 1}}); }

element sum(std::vector<element> parts);

/// An order that does not depend on hashes or addresses.
bool precedes(const element& a, const element& b);

struct element_hash {
  std::size_t operator()(const element& x) const;
};

/// x as a sum of monomials, the keys, times coefficients.
using components = std::map<monomial, element, monomial_order>;

/// The components of x over the atom powers that satisfy `selected`.
template <class Predicate>
components components_over(const element& x, Predicate selected) {
  std::map<monomial, std::vector<term>, monomial_order> groups;
  for (const term& t : x.terms()) {
    monomial key;
    term rest{{}, t.coefficient};
    for (const atom_power& f : t.powers) (selected(f) ? key : rest.powers).push_back(f);
    groups[std::move(key)].push_back(std::move(rest));
  }
  components result;
  for (auto& [key, terms] : groups) {
    result.emplace_hint(result.end(), key, element(std::move(terms), x.denominator()));
  }
  return result;
}

}  // namespace surd
