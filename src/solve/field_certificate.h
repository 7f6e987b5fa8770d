// Proofs that some roots satisfy no relation beyond their own equations.
#pragma once

#include <vector>

#include "field/context.h"

namespace surd {

/// Whether each root in the box is proved to have its full degree over the earlier ones and the
/// roots of unity. The box must be closed under radicands, and algebraic. The search is fit for
/// fields of about this degree.
bool spans_field(context& c, const periods& box, ulong degree);

}  // namespace surd
