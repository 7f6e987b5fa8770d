// Homomorphisms from a tower to a finite ring, for power characters.
//
// With g a primitive root modulo l, an atom a = g^k gets the powers a^e = g^(k*e). These lie in
// F_l[t]/(t^m - g), where m is the part of the exponents' denominator that shares primes with l-1.
// Adding multiples of l-1 to k gives the other embeddings. Variables get arbitrary values.
#pragma once

#include <optional>
#include <unordered_map>

#include "arith/prime_field.h"
#include "field/monomial_group.h"
#include "field/tower.h"

namespace surd {

/// The common denominator of the exponents in x and in the radicands below it.
std::int64_t tower_index(const tower& atoms, const element& x);

/// Whether each generator of a group in integer atoms has a root that is a unit of the field.
bool has_roots_in(const prime_field& field, const tower& atoms, const monomial_group& group);

struct embedding_choice {
  std::uint64_t seed = 0;  ///< Maps with different seeds differ only on atoms of depth `twisted`.
  int twisted = 1;
  int horizon = 0;         ///< Nested atoms no deeper than this are taken for variables.
  std::int64_t unity = 1;  ///< The unity_index of the elements to be mapped.
};

class residue_map {
 public:
  /// `index` is a multiple of the tower_index of every element to be mapped.
  residue_map(const tower& atoms, const prime_field& field, std::int64_t index,
              embedding_choice choice);

  /// The m above. Logarithms are to the base t.
  ulong degree() const { return degree_; }
  /// The logarithm of x's image, if that is a power of t.
  std::optional<ulong> log(const element& x);
  /// The logarithm to the base g, if x's image is a unit of F_l.
  std::optional<ulong> rational_log(const element& x);
  /// The logarithm to the base g of a norm of x's image, if that is a unit. It is taken from the
  /// field of the ratios of x's terms, up to a power of t that depends only on their classes.
  std::optional<ulong> norm_log(const element& x);

 private:
  std::optional<ulong> atom_log(atom_id id);
  std::optional<ulong> chosen_log(atom_id id);
  std::optional<ulong> log(const monomial& m);
  std::optional<ulong> log_of_value(ulong value, const element& x, ulong power) const;
  ulong gauss_twist(ulong p, ulong log_p) const;
  ulong times(ulong a, ulong b) const;
  work term_work(const term& t) const;

  const tower& atoms_;
  const prime_field& field_;
  std::int64_t index_;
  embedding_choice choice_;
  ulong degree_ = 1;
  ulong period_;        ///< The order of t.
  ulong rest_inverse_;  ///< Of index / degree, modulo the period.
  std::unordered_map<atom_id, std::optional<ulong>> logs_;
};

}  // namespace surd
