// Signs in one real variable, decided completely.
#pragma once

#include <optional>

#include "field/context.h"

namespace surd {

std::vector<atom_id> free_variables(const tower& atoms, const element& x);

/// The variable, if x is an algebraic function of exactly one, and that one is free.
std::optional<atom_id> sole_variable(const tower& atoms, const element& x);

/// The signs that x takes where the assumptions on its sole variable hold and its roots are real.
/// Nothing if it has no sole variable. x must be written real.
std::optional<signs> signs_by_cells(context& c, const element& x);

}  // namespace surd
