// The multiplicative relations among the nested roots of a tower. The power test needs its deepest
// atoms independent, and its characters need embeddings that keep the relations further down.
#pragma once

#include <vector>

#include "induction.h"
#include "power/characters.h"
#include "power/substitution.h"

namespace surd {

/// Substitutions that, made in turn, leave x over atoms of this depth of which no product denests.
std::vector<substitution> dependent_roots(context& c, const element& x, int depth);

/// The relations among the nested roots in x's tower that are shallower than `depth`.
known_identities identities_below(context& c, const element& x, int depth);

/// What the characters say about a nested gamma whose deepest atoms are independent.
verdict screen(context& c, const element& gamma, std::int64_t p);

/// Norms double in length with each nested atom, so in a tall tower a refusal is left to the
/// characters, even where new surds might help.
bool is_tall(const tower& atoms, const element& x);
bool is_small_field(const tower& atoms, const element& x);

}  // namespace surd
