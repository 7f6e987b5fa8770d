// Power characters modulo small primes: the fast way to say no.
//
// If gamma = b * alpha^p, with b a monomial times something shallower, then two embeddings into a
// finite field that agree on everything shallower give gamma the same p-th power character,
// provided that the roots of unity by which they can differ on b are p-th powers there.
#pragma once

#include <bitset>
#include <vector>

#include "arith/modular_system.h"
#include "arith/prime_field.h"
#include "field/context.h"

namespace surd {

/// Two spellings of one value. A map that gives them different images is no embedding.
struct identity {
  element left;
  element right;
};
using known_identities = std::vector<identity>;

enum class verdict {
  obstructed,  ///< gamma is no such product.
  likely,      ///< It passed so many comparisons that it very probably is one.
  open         ///< Too few embeddings were found.
};

/// `known` must generate the relations among the nested atoms in gamma's tower. With a horizon,
/// nested atoms no deeper than that are taken for variables, and an obstruction is a guess.
verdict by_characters(context& c, const element& gamma, std::int64_t p,
                      const known_identities& known = {}, int horizon = 0);

/// False if the nested monomial cannot lie in the field of the unnested `ambient`, its own unnested
/// roots and their roots of unity: it would be rational at every prime that splits there.
bool may_lie_beside(context& c, const monomial& m, const element& ambient,
                    const known_identities& known);

/// Equations over F_p that the exponents satisfy in every product of the p-th roots of these
/// atoms that denests within their tower. The atoms have one depth.
modular_system character_equations(context& c, const std::vector<atom_id>& atoms, std::int64_t p,
                                   const known_identities& known);

/// Character vectors for many nested monomials of one depth, so that the few pairs worth an exact
/// test can be picked out. A character is defined only where a radicand's field splits.
class signatures {
 public:
  signatures(context& c, const std::vector<monomial>& monomials);

  bool may_denest(std::size_t i) const {
    return rows_.empty() || (rows_[i].value & rows_[i].defined).none();
  }
  bool may_relate(std::size_t i, std::size_t j) const {
    return rows_.empty() ||
           ((rows_[i].value ^ rows_[j].value) & rows_[i].defined & rows_[j].defined).none();
  }

 private:
  static constexpr std::size_t length = 128;
  struct signature {
    std::bitset<length> value;  ///< One bit of each character.
    std::bitset<length> defined;
  };

  std::vector<signature> rows_;  ///< Empty if every test is to be made.
};

}  // namespace surd
