// The ring in which one call computes: the rationals with variables and with every rational power
// of its radicands. A power always means the principal value, so a^e * a^f = a^(e+f) holds for
// every complex a, and every identity of the ring is an identity of values.
//
// Atoms are cheap and carry no index: cost follows the terms present, never the field's degree.
// Powers of the integer atoms are linearly independent (Besicovitch; Dokmeci 2.9). Relations among
// the other atoms are the business of root/relations.cpp.
#pragma once

#include <optional>
#include <stdexcept>
#include <unordered_map>

#include "arith/budget.h"
#include "arith/stable_vector.h"
#include "field/atom.h"

namespace surd {

struct division_by_zero : std::domain_error {
  division_by_zero() : std::domain_error("division by zero") {}
};

class tower {
 public:
  /// The atom -1, whose powers are the roots of unity.
  static constexpr atom_id unity = 0;
  /// Bounds the recursion of every algorithm on a tower.
  static constexpr int deepest = 100;

  explicit tower(budget& limit);

  budget& limit() const { return limit_; }
  const atom& operator[](atom_id id) const { return atoms_[id]; }
  atom& operator[](atom_id id) { return atoms_[id]; }

  atom_id add_variable(atom variable);
  /// A free variable that stands for nothing of the caller's.
  atom_id add_indeterminate(signs sign = signs::any, std::string rank = {});
  std::optional<atom_id> find(const element& radicand) const;
  /// The atom with this radicand, made if there is none. `sign` is that of its powers.
  atom_id adjoin(const element& radicand, signs sign);

  int depth(const monomial& m) const;
  int depth(const element& x) const;
  dependence depends(const element& x) const;
  /// The atoms of x and of their radicands, in increasing order.
  std::vector<atom_id> closure(const element& x) const;
  /// Whether every atom of x is known to be real.
  bool is_written_real(const element& x) const;
  /// The components of x over its atoms of this depth.
  components components_at(int depth, const element& x) const;

  /// The element for a monomial with exponents of any size. Only integer atoms' may be negative.
  element expand(const monomial& m) const;
  element multiply(const element& a, const element& b) const;
  element power(const element& x, std::int64_t k) const;
  /// The sum of the parts, charged to the budget.
  element add(std::vector<element> parts) const;
  element add(element a, element b) const;

 private:
  element raw_product(const element& a, const element& b) const;
  std::optional<element> packed_product(const element& a, const element& b) const;
  void multiply_into(term& product, const term& s, const term& t) const;
  element carry(element x) const;

  budget& limit_;
  stable_vector<atom> atoms_;
  std::unordered_map<element, atom_id, element_hash> by_radicand_;
};

/// The deepest root in m that is not of an integer, and the latest of those.
std::optional<atom_power> deepest_root(const tower& atoms, const monomial& m);

/// (-1)^e for any rational e.
element root_of_unity(fraction e);

}  // namespace surd
