// Products, gcds and factors of multivariate polynomials over the integers, by FLINT.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "arith/budget.h"
#include "arith/polynomial_terms.h"

namespace surd {

/// Factors with their multiplicities.
using factor_list = std::vector<std::pair<polynomial, slong>>;

enum class factoring {
  irreducible,
  squarefree,
  cheap  ///< Irreducible, but a part that would be costly to split stays whole.
};

struct polynomial_gcd {
  polynomial gcd;
  polynomial first_cofactor;
  polynomial second_cofactor;
};

polynomial product(const polynomial& a, const polynomial& b, budget& limit);

polynomial_gcd gcd(const polynomial& a, const polynomial& b, budget& limit);

/// a / b, if that is a polynomial over the integers.
std::optional<polynomial> exact_quotient(const polynomial& a, const polynomial& b, budget& limit);

/// The primitive factors with their multiplicities. Their product is a up to an integer.
factor_list factors(const polynomial& a, factoring kind, budget& limit);

}  // namespace surd
