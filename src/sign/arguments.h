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

/// Whether the roots in m that are not real have one exponent e, and are together the power e of
/// the product of their radicands.
bool is_principal_product(context& c, const monomial& m);

/// The product of roots m, taken as one root. It may then denest.
std::optional<quotient> joined_power(context& c, const monomial& m);

}  // namespace surd
