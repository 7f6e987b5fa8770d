// Says no before any work is set up. Most expressions of an application are already fine.
#pragma once

#include <ginac/ginac.h>

#include "ginac/expr/settings.h"

namespace surd {

/// Whether e is, by its exponents alone, a product of powers of square-free and coprime polynomials
/// that no factoring or joining shortens. `false` only means that it takes more to tell.
bool is_already_simple(const GiNaC::ex& e, const settings& options);

}  // namespace surd
