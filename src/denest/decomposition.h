// The one question: is gamma = b * alpha^p, with b a monomial times something shallower?
//
// For real radicals a p-th root denests exactly then, and alpha lies in gamma's own field (Blömer
// Theorem 5; Dokmeci 3.1, 3.2). Every answer is verified exactly, so chance and floating point can
// affect the time taken but never a value.
#pragma once

#include <optional>

#include "denest/certificate.h"

namespace surd {

/// For a reduced gamma and a prime p.
std::optional<decomposition> decompose(context& c, const element& gamma, std::int64_t p);

/// The same within the field of gamma's own atoms, where "shallower" means less than `depth`.
std::optional<decomposition> decompose_at(context& c, int depth, const element& gamma,
                                          std::int64_t p);

}  // namespace surd
