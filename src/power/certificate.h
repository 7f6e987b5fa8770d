// The exact check of gamma = b * alpha^p, which turns a guess at alpha into a proof.
#pragma once

#include "induction.h"

namespace surd {

/// Up to this degree, norms and lattices in the whole field are as fast as any shortcut.
constexpr double small_field_degree = 16;
/// A descent through a large field costs about as much as a lattice of this dimension.
constexpr double descent_dimension = 64;

/// Finds b for a candidate alpha, which matters only up to a shallower factor.
std::optional<decomposition> certify(context& c, int depth, const element& gamma,
                                     const element& alpha, std::int64_t p);

/// The first t, a monomial times something shallower, that `accept` takes and for which each
/// component of t*y is one of x.
std::optional<quotient> find_ratio(context& c, const components& x, const components& y,
                                   const std::function<bool(const quotient&)>& accept = {});

}  // namespace surd
