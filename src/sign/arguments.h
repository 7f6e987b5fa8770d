// When a power of a product is the product of the powers: (f*g)^e = f^e * g^e for every e exactly
// if arg f + arg g lies in (-Pi, Pi]. Each answer holds on the whole domain, and false means
// unproved.
#pragma once

#include "field/context.h"

namespace surd {

/// Whether (f*g)^e = f^e * g^e.
bool arguments_add(context& c, const element& f, const element& g);

/// Whether (f/g)^e = f^e / g^e.
bool arguments_subtract(context& c, const element& f, const element& g);

/// Whether (f^k)^e = f^(k*e), for k > 1.
bool arguments_multiply(context& c, const element& f, std::int64_t k);

}  // namespace surd
