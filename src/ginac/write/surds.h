// Products of powers of integers as a person writes them.
#pragma once

#include <ginac/ginac.h>

#include "field/tower.h"

namespace surd {

/// For a fractional e, and -1 or a radicand that is no perfect power.
GiNaC::ex surd_power(const integer& radicand, fraction e);

/// Appends the factors of a monomial in integer atoms, with one root for each index: sqrt(6) and
/// 12^(1/4), but sqrt(2)*3^(1/3).
void append_surds(const tower& atoms, const monomial& m, GiNaC::exvector& factors);

/// The positive rational q as outside^n * inside, with the least integer inside that bounded
/// factoring finds.
struct power_split {
  element outside;
  integer inside;
};
power_split split_powers(const element& q, std::int64_t n, budget& limit);

}  // namespace surd
