// Exact numbers between GiNaC's CLN and our FLINT.
#pragma once

#include <ginac/ginac.h>

#include <optional>

#include "arith/fraction.h"
#include "arith/integer.h"

namespace surd {

/// n must be an integer.
integer to_integer(const GiNaC::numeric& n);
GiNaC::numeric to_numeric(const integer& n);
GiNaC::numeric to_numeric(const integer& num, const integer& den);
GiNaC::numeric to_numeric(fraction e);
/// Nothing unless e is a rational whose parts fit a fraction.
std::optional<fraction> to_fraction(const GiNaC::numeric& e);

/// What a fraction bar counts for.
inline constexpr double bar_bits = 2;
/// The length of a rational's two parts beyond that of 1, in bits.
double excess_bits(const GiNaC::numeric& q);

}  // namespace surd
