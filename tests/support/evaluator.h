// Numerical values on the principal branch. GiNaC's evalf lets rounding noise choose the side of a
// branch cut, so the tests use this instead. It shares no code with the library. An integral
// gets the value of a fixed quadrature rule, which is exact for a cubic.
#pragma once

#include <ginac/ginac.h>

#include <map>
#include <string>

namespace support {

/// Exact numbers for the symbols, by name.
using point = std::map<std::string, GiNaC::numeric>;

enum class value_kind { negative, zero, positive, not_real, undefined };

/// Bits that are enough unless a value cancels to less than about 10^-100 of its terms.
inline constexpr int default_bits = 448;

value_kind classify(const GiNaC::ex& e, const point& at = {}, int bits = default_bits);

/// Whether both are defined and equal. Lists, matrices and relations are compared entry by entry.
/// A difference is confirmed at a far higher precision before it is believed.
bool same_value(const GiNaC::ex& a, const GiNaC::ex& b, const point& at = {},
                int bits = default_bits);

/// Whether e, or every entry of it, has a value.
bool is_defined(const GiNaC::ex& e, const point& at = {}, int bits = default_bits);

/// Whether every subexpression of e is real.
bool is_real_throughout(const GiNaC::ex& e, const point& at = {});

}  // namespace support
