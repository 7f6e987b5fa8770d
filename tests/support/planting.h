// Random constants, for tests that build a case from its answer.
#pragma once

#include <ginac/ginac.h>

#include "support/random.h"

namespace support {

/// A nonzero integer plus a small multiple of each of `radicals`.
GiNaC::ex combination(random_source& random, const GiNaC::exvector& radicals);

/// The real constant e or its negative, whichever is not negative.
GiNaC::ex magnitude(const GiNaC::ex& e);

/// a*b with the outermost sums multiplied out. GiNaC's expand() would also split radicands, which
/// can change their branch.
GiNaC::ex multiplied_out(const GiNaC::ex& a, const GiNaC::ex& b);
GiNaC::ex power_multiplied_out(const GiNaC::ex& base, int exponent);

}  // namespace support
