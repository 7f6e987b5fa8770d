// The integer atoms of a tower: pairwise coprime, none a perfect power. Small primes come from
// bounded factoring and the rest from gcds alone (Borodin et al. §3). When a new number splits an
// atom, that atom is retired, and refreshed() rewrites the elements that still hold it.
#pragma once

#include <vector>

#include "field/tower.h"

namespace surd {

class coprime_base {
 public:
  explicit coprime_base(tower& atoms) : tower_(atoms) {}

  /// n > 0 as a product of whole powers of atoms.
  monomial factor(const integer& n);
  /// The same for a positive rational.
  monomial factor_rational(const element& q);
  /// A square root of n > 0 times a monomial in integer atoms, unless n needs an atom beyond the
  /// composite ones and `primes`. It factors nothing.
  std::optional<element> square_root_over(integer n, const monomial& radical,
                                          const std::vector<atom_id>& primes);
  /// Splits the composite atoms that share a part with n.
  void refine_by(const integer& n);

  bool has_composites() const { return !composites_.empty(); }
  /// How often an atom has been split.
  std::size_t refinements() const { return refinements_; }
  element refreshed(const element& x);

 private:
  void insert(const integer& n);
  void insert_factor(const integer& base, bool prime);
  monomial over_known_atoms(integer& n, const std::vector<atom_id>& atoms);

  tower& tower_;
  std::vector<atom_id> composites_;    ///< The live atoms that are not proved prime.
  std::vector<atom_id> large_primes_;  ///< The primes that trial division does not find.
  std::size_t refinements_ = 0;
};

}  // namespace surd
