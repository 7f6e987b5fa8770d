// The numbers that ruler and compass construct, in real square roots.
#pragma once

#include <optional>
#include <utility>

#include "root/formula.h"

namespace surd {

/// Whether Pi/n is constructible: the odd part of n is a product of distinct Fermat primes.
bool is_constructible(std::int64_t n);

/// The real part of an algebraic x, if square roots over its real atoms are found for it. They are
/// found whenever they exist, if the other atoms are roots of unity.
std::optional<formula> real_part_by_square_roots(context& c, const element& x);

/// The same for the real and the imaginary part.
std::optional<std::pair<formula, formula>> parts_by_square_roots(context& c, const element& x);

}  // namespace surd
