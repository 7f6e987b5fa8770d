// Power characters modulo small primes: the fast way to say no.
//
// If gamma = b * alpha^p, with b a monomial times something shallower, then two embeddings into a
// finite field that agree on everything shallower give gamma the same p-th power character,
// provided that the roots of unity by which they can differ on b are p-th powers there.
#pragma once

#include <bitset>
#include <vector>

#include "field/context.h"

namespace surd {

/// True only if gamma is no such product. With a horizon, nested atoms no deeper than that are
/// taken for variables, and the answer is a guess.
bool is_obstructed(context& c, const element& gamma, std::int64_t p, int horizon = 0);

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
