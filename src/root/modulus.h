// Powers of the modulus of a real element whose sign is open.
#pragma once

#include "induction.h"

namespace surd {

/// |x|^e for a real x of open sign, as a power of the atom whose radicand is x^2.
quotient power_of_modulus(context& c, const element& x, fraction e);

}  // namespace surd
