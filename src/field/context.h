// Everything that one call knows: its tower, its domain, and the problems that it has solved.
#pragma once

#include <map>
#include <memory>
#include <set>
#include <unordered_map>
#include <vector>

#include "arith/polynomial.h"
#include "field/coprime_base.h"
#include "field/enclosure.h"
#include "field/quotient.h"
#include "field/tower.h"

namespace surd {

enum class branch {
  principal,  ///< Values never change.
  formal      ///< A polynomial of open sign counts as positive (Caviness and Fateman §3).
};

struct inequality {
  element side;
  signs allowed;  ///< Positive, nonnegative, or real and nonzero.
};

class domain;
class related_roots;

struct context {
  explicit context(budget& work_limit, branch taken = branch::principal,
                   factoring kind = factoring::irreducible)
      : limit(work_limit),
        atoms(work_limit),
        base(atoms),
        numbers(atoms),
        rule(taken),
        form(kind) {}
  context(const context&) = delete;
  context& operator=(const context&) = delete;

  budget& limit;
  tower atoms;
  coprime_base base;
  enclosure numbers;

  branch rule;
  factoring form;
  std::vector<inequality> assumptions;
  /// What sign/ and root/ have learnt. Each is made when it is first needed.
  std::shared_ptr<domain> region;
  std::shared_ptr<related_roots> related;

  /// Form 2's coprime polynomials.
  std::vector<element> squarefree_base;
  /// How often a polynomial or a sum of radicals has been split into known radicands.
  std::size_t radicand_refinements = 0;

  /// Cleared once a refusal to denest rests on anything but a theorem.
  bool refusals_proved = true;

  std::unordered_map<element, std::map<fraction, quotient>, element_hash> known_roots;
  std::unordered_map<monomial, std::optional<quotient>, monomial_hash> known_products;
  /// The primes p for which a caller already knows that a radicand is no p-th power.
  std::unordered_map<element, std::set<std::int64_t>, element_hash> known_refusals;
  std::unordered_map<element, signs, element_hash> known_signs;
  std::unordered_map<element, atom_id, element_hash> reciprocals;

  std::size_t refinements() const { return base.refinements() + radicand_refinements; }
};

}  // namespace surd
