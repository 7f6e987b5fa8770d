// A fingerprint is an expression's value modulo 2^64, with everything but sums and products
// scrambled. Unlike GiNaC's hash it is the same in every run, and it changes sign with the
// expression, so it can stand for a node that is not interned. It depends on the symbols' names.
#pragma once

#include <ginac/ginac.h>

#include <algorithm>
#include <cstdint>

#include "field/monomial.h"

namespace surd {

/// The same for an expression and its opposite.
inline std::uint64_t magnitude(std::uint64_t f) { return std::min(f, -f); }

/// Odd, which keeps a product from collapsing.
inline std::uint64_t scrambled(std::uint64_t f) { return mix(f) | 1; }

std::uint64_t fingerprint_of_number(const GiNaC::numeric& z);

/// Of the name of a symbol, constant, function or class, with the parameters of a derivative.
std::uint64_t fingerprint_of_head(const GiNaC::ex& e);

}  // namespace surd
