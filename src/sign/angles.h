// Sines of real angles, whose signs are those of the distances to the multiples of Pi nearby.
#pragma once

#include <string>

#include "field/context.h"

namespace surd {

/// k * Pi.
quotient pi_times(context& c, fraction k);

/// The signs of sin(x), which are open unless x stays between two multiples of Pi.
signs sine_signs(context& c, const quotient& x);

/// A polynomial in x and Pi with the sign of sin(x), if x passes few multiples of Pi.
std::optional<quotient> with_sign_of_sine(context& c, const quotient& x);

/// The call of f at a constant. An arc cosine or arc tangent that is a multiple of Pi/12 is written
/// as one, so that it can be compared with the end of an interval.
std::optional<quotient> value_of_call(context& c, const std::string& f, const quotient& y);

}  // namespace surd
