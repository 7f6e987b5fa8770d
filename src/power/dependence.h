// The multiplicative relations among the nested roots of a tower. The power test needs its deepest
// atoms independent, and its characters need embeddings that keep the relations further down.
#pragma once

#include <vector>

#include "induction.h"
#include "power/characters.h"

namespace surd {

/// A root of an atom, whose index is a power of a prime, written by other atoms.
struct substitution {
  atom_power root;
  quotient value;
};

/// Substitutions that, made in turn, leave x over atoms of this depth of which no product denests.
std::vector<substitution> dependent_roots(context& c, const element& x, int depth);
quotient substituted(context& c, const element& x, const substitution& rule);

/// The relations among the nested roots in x's tower that are shallower than `depth`.
known_identities identities_below(context& c, const element& x, int depth);

/// What the characters say about a nested gamma whose deepest atoms are independent.
verdict screen(context& c, const element& gamma, std::int64_t p);

/// Norms double in length with each nested atom, so in a tall tower a refusal is left to the
/// characters, even where new surds might help.
bool is_tall(const tower& atoms, const element& x);
bool is_small_field(const tower& atoms, const element& x);

}  // namespace surd
