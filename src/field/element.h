// Sparse sums of monomials with integer coefficients over one denominator, as a vector space.
// Products need the atoms' radicands, so they belong to the tower.
#pragma once

#include <algorithm>
#include <map>
#include <utility>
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

/// A value type. An element never changes, so its copies share their terms, and 0 and 1 cost
/// nothing. Copies must stay in one thread.
class element {
 public:
  element() = default;
  element(integer n);                      // NOLINT(google-explicit-constructor)
  element(int n) : element(integer(n)) {}  // NOLINT(google-explicit-constructor)
  explicit element(monomial m);
  /// Takes terms in any order, with repetitions and zeros, over a nonzero denominator.
  element(std::vector<term> terms, integer denominator);
  static element rational(integer num, integer den);

  element(const element& other) : data_(other.data_) {
    if (data_->owners != 0) ++data_->owners;
  }
  element(element&& other) noexcept : data_(std::exchange(other.data_, &zero.value)) {}
  element& operator=(element other) noexcept { return std::swap(data_, other.data_), *this; }
  ~element() {
    if (data_->owners != 0 && --data_->owners == 0) destroy(data_);
  }

  /// In decreasing order of their monomials.
  const std::vector<term>& terms() const { return data_->terms; }
  std::vector<term> release() &&;
  std::size_t size() const { return terms().size(); }
  const term& leading() const { return terms().front(); }
  /// Positive, and coprime to the content.
  const integer& denominator() const { return data_->denominator; }

  bool is_zero() const { return terms().empty(); }
  bool is_rational() const { return is_zero() || (size() == 1 && leading().powers.empty()); }
  bool is_one() const {
    return size() == 1 && is_rational() && leading().coefficient == denominator();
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
  friend bool operator==(const element& a, const element& b) {
    return a.data_ == b.data_ || (a.denominator() == b.denominator() && a.terms() == b.terms());
  }

  template <class Predicate>
  bool any_power(Predicate holds) const {
    return std::ranges::any_of(terms(),
                               [&](const term& t) { return std::ranges::any_of(t.powers, holds); });
  }

 private:
  struct storage {
    std::vector<term> terms;
    integer denominator = integer::one();
    std::size_t owners = 0;  ///< Not counted for 0 and 1, which all threads share.
  };
  /// Never destroyed, since the destructor of a program's global may still call us.
  union immortal {
    constexpr immortal() : value() {}
    ~immortal() {}
    storage value;
  };
  static constinit immortal zero;

  /// For terms in order, with no repetition or zero.
  static element in_lowest_terms(std::vector<term> terms, integer denominator);
  static storage* create(std::vector<term> terms, integer denominator);
  static void destroy(storage* data);
  explicit element(storage* data) : data_(data) {}

  storage* data_ = &zero.value;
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
