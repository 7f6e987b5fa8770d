// A finite group of radical monomials modulo whole powers. For integer atoms, its order is the
// degree of the field that it generates, and its members are a basis (Dokmeci 2.9).
#pragma once

#include <map>

#include "field/tower.h"

namespace surd {

class monomial_group {
 public:
  explicit monomial_group(budget& limit) : limit_(limit) {}
  /// The group of the ratios of x's terms: x over one of its terms lies in no smaller field.
  static monomial_group of_ratios(const element& x, budget& limit);
  /// The group of all monomials of x and of the radicands below it.
  static monomial_group of_tower(const tower& atoms, const element& x);

  void insert(const monomial& m);
  /// The monomials of all radicands below x.
  void insert_radicands(const tower& atoms, const element& x);
  bool contains(const monomial& m) const { return remainder(radical_part(m)).empty(); }
  double order() const;
  /// The order without its factors 2.
  double odd_order() const;
  std::vector<monomial> members() const;
  /// An echelon basis. Each generator is filed under its first atom, whose exponent is some 1/n.
  const std::map<atom_id, monomial>& generators() const { return generators_; }

 private:
  monomial remainder(monomial m) const;

  budget& limit_;
  std::map<atom_id, monomial> generators_;
};

}  // namespace surd
