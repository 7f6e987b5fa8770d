// Polynomials whose roots need one radical or none: binomials, and the polynomials of roots of
// unity and of their real parts, each up to a linear change of the variable.
#pragma once

#include <optional>
#include <vector>

#include "root/formula.h"
#include "solve/polynomial_ring.h"

namespace surd {

using root_list = std::vector<formula>;

/// Some n-th root, on whichever branch is simplest: a for a^2, and the real one if it can tell. It
/// is a leaf if x is one, unless denesting it would cost too much.
formula some_root(context& c, const formula& x, std::int64_t n);

/// The solutions of (x - centre)^n = value.
root_list binomial_roots(context& c, const formula& centre, std::int64_t n, const formula& value);

/// Whether the monic f is (x - centre)^n plus a constant, as every quadratic is.
bool is_binomial(const polynomial_ring& ring, const ring_polynomial& f);

/// For a monic f of degree 3 or more.
std::optional<root_list> cyclotomic_roots(const polynomial_ring& ring, const ring_polynomial& f);

}  // namespace surd
