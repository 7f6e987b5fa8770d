// Real and imaginary parts of symbolic elements.
#pragma once

#include "sign/domain.h"

namespace surd {

/// The parts of x, written real. It may hold I, the roots of unity of orders 8 and 12, and complex
/// symbols whose parts the assumptions speak of.
std::optional<cartesian> parts_of(context& c, const element& x);

/// What its parts say about an x that is not written real.
signs signs_by_parts(context& c, const element& x);

/// Whether Re x > 0, or x lies on the upper half of the imaginary axis or at 0. These are the
/// values of the principal square root.
bool is_in_right_half_plane(context& c, const element& x);

/// Whether conjugate() applies to x.
bool has_conjugate(context& c, const element& x);

}  // namespace surd
