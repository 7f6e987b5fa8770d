// How long an expression is as it is printed, found without the library.
#pragma once

#include <ginac/ginac.h>

namespace support {

/// Numbers, names, functions and exponents. Signs and division are free.
double leaves_of(const GiNaC::ex& e);

/// The promise of denest: the result is no longer, unless it is shallower, or has fewer nested
/// roots or smaller radicands.
bool is_no_longer(const GiNaC::ex& result, const GiNaC::ex& input);

}  // namespace support
