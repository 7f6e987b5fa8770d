// FLINT's gcds and factoring, each charged before it runs.
#include "arith/polynomial.h"

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

#include <algorithm>
#include <numeric>

#include "arith/owned.h"

namespace surd {
namespace {

using ring = owned<fmpz_mpoly_ctx_struct, fmpz_mpoly_ctx_init, fmpz_mpoly_ctx_clear>;

/// Like `owned`, for the structures that need their ring to be freed.
template <class Struct, auto Init, auto Clear>
class in_ring {
 public:
  explicit in_ring(const ring& r) : ring_(r) { Init(&value_, ring_); }
  in_ring(const in_ring&) = delete;
  in_ring& operator=(const in_ring&) = delete;
  ~in_ring() { Clear(&value_, ring_); }
  Struct* get() { return &value_; }

 private:
  const ring& ring_;
  Struct value_;
};

using mpoly = in_ring<fmpz_mpoly_struct, fmpz_mpoly_init, fmpz_mpoly_clear>;
using mpoly_factors =
    in_ring<fmpz_mpoly_factor_struct, fmpz_mpoly_factor_init, fmpz_mpoly_factor_clear>;

void load(mpoly& target, const polynomial& a, const ring& r) {
  for (const polynomial_term& t : a) {
    fmpz_mpoly_push_term_fmpz_ui(target.get(), t.coefficient.raw(), t.exponents.data(), r);
  }
  fmpz_mpoly_sort_terms(target.get(), r);
}

polynomial unload(const fmpz_mpoly_struct* a, const ring& r) {
  polynomial terms(a->length);
  for (slong i = 0; i < a->length; ++i) {
    terms[i].exponents.resize(fmpz_mpoly_ctx_nvars(r));
    fmpz_mpoly_get_term_exp_ui(terms[i].exponents.data(), a, i, r);
    fmpz_mpoly_get_term_coeff_fmpz(terms[i].coefficient.raw(), a, i, r);
  }
  return terms;
}

std::vector<ulong> degrees_of(const polynomial& a) {
  std::vector<ulong> degrees(a[0].exponents.size());
  for (const polynomial_term& t : a) {
    for (std::size_t i = 0; i < degrees.size(); ++i) {
      degrees[i] = std::max(degrees[i], t.exponents[i]);
    }
  }
  return degrees;
}

/// The sizes that the cost of FLINT's algorithms follows.
struct extent {
  double terms = 0;
  double variables = 0;
  double degree = 0;     ///< The highest in one variable.
  double monomials = 1;  ///< How many terms a divisor can have, roughly.
  double words = 0;
  std::vector<ulong> degrees;

  explicit extent(const polynomial& a)
      : terms(static_cast<double>(a.size())), degrees(degrees_of(a)) {
    ulong total_degree = 0;
    for (const polynomial_term& t : a) {
      words = std::max(words, t.coefficient.words());
      total_degree =
          std::max(total_degree, std::accumulate(t.exponents.begin(), t.exponents.end(), ulong{0}));
    }
    double box = 1;
    for (const ulong d : degrees) {
      variables += 1;
      degree = std::max(degree, static_cast<double>(d));
      // A quotient outgrows its dividend only through powers, as (x^d - 1)/(x - 1) does.
      box *= std::max(1.0, static_cast<double>(d) / 2);
      monomials *= 1 + static_cast<double>(total_degree) / variables;
    }
    monomials = std::max(terms, std::min({box, monomials, terms * terms * degree * degree}));
  }

  work gcd() const {
    budget::require_memory(monomials * (variables + words) * 8);
    return 2000 + monomials * (variables + 1) * (degree + 20) * 4 * words + gcd_work(words);
  }
  work factoring() const {
    return 2e4 + 4 * gcd() +
           degree * degree * (degree + 200) * (10 * words + variables * variables * 10) +
           20 * degree * gcd_work(words);
  }

  /// Hensel lifting through every monomial. FLINT needs none for a quadratic, or in two variables.
  work dense_lifting() const {
    double box = 1;
    int lifted = 0;
    for (const ulong d : degrees) {
      if (d == 1 || d == 2) return 0;
      box *= static_cast<double>(d + 1);
      lifted += d > 0 ? 1 : 0;
    }
    return lifted < 3 ? 0 : box * words * (2e4 + 80 * terms);
  }
};

[[noreturn]] void too_large() { throw limit_reached("a polynomial is too large for FLINT"); }

template <class Algorithm>
factor_list factors_by(Algorithm algorithm, const polynomial& a) {
  const ring r(static_cast<slong>(a[0].exponents.size()), ORD_LEX);
  mpoly product(r);
  load(product, a, r);
  mpoly_factors found(r);
  if (algorithm(found.get(), product.get(), r) == 0) too_large();
  factor_list result;
  for (slong i = 0; i < found.get()->num; ++i) {
    result.emplace_back(unload(found.get()->poly + i, r), fmpz_get_si(found.get()->exp + i));
  }
  return result;
}

/// Whether integers for all variables but one leave it irreducible and of the same degree. That
/// proves a polynomial without content irreducible, and by Hilbert's theorem it seldom fails to.
bool has_irreducible_image(const polynomial& a) {
  const std::vector<ulong> degrees = degrees_of(a);
  const auto kept = static_cast<std::size_t>(std::ranges::max_element(degrees) - degrees.begin());
  for (const ulong start : {1, 2, 3}) {
    std::vector<integer> coefficients(degrees[kept] + 1);
    for (const polynomial_term& t : a) {
      integer value = t.coefficient;
      for (std::size_t i = 0; i < degrees.size(); ++i) {
        if (i != kept) {
          value *= pow(integer(static_cast<slong>(1 + start * (i + 1))), t.exponents[i]);
        }
      }
      coefficients[t.exponents[kept]] += value;
    }
    if (coefficients.back().is_zero()) continue;
    polynomial image;
    for (ulong k = 0; k < coefficients.size(); ++k) {
      if (!coefficients[k].is_zero()) image.push_back({{k}, coefficients[k]});
    }
    const factor_list found = factors_by(fmpz_mpoly_factor, image);
    if (found.size() == 1 && found[0].second == 1) return true;
  }
  return false;
}

}  // namespace

polynomial_gcd gcd(const polynomial& a, const polynomial& b, budget& limit) {
  limit.charge(extent(a).gcd() + extent(b).gcd());
  const ring r(static_cast<slong>(a[0].exponents.size()), ORD_LEX);
  mpoly first(r);
  mpoly second(r);
  mpoly divisor(r);
  mpoly first_cofactor(r);
  mpoly second_cofactor(r);
  load(first, a, r);
  load(second, b, r);
  if (fmpz_mpoly_gcd_cofactors(divisor.get(), first_cofactor.get(), second_cofactor.get(),
                               first.get(), second.get(), r) == 0) {
    too_large();
  }
  return {unload(divisor.get(), r), unload(first_cofactor.get(), r),
          unload(second_cofactor.get(), r)};
}

factor_list factors(const polynomial& a, factoring kind, budget& limit) {
  const extent size(a);
  if (kind == factoring::squarefree) {
    limit.charge((size.variables + 2) * size.gcd());
    return factors_by(fmpz_mpoly_factor_squarefree, a);
  }
  limit.charge(size.factoring());
  if (__FLINT_RELEASE >= 30200 || size.variables < 3) return factors_by(fmpz_mpoly_factor, a);
  // Before 3.2, FLINT's sparse methods abort on some inputs (its issue 1998). Zassenhaus's is
  // dense.
  factor_list result;
  for (const auto& [part, k] : factors_by(fmpz_mpoly_factor_squarefree, a)) {
    const work lifting = extent(part).dense_lifting();
    if (lifting > 0 && has_irreducible_image(part)) {
      result.emplace_back(part, k);
      continue;
    }
    limit.charge(lifting);
    for (auto& [f, once] : factors_by(fmpz_mpoly_factor_zassenhaus, part)) {
      result.emplace_back(std::move(f), k);
    }
  }
  return result;
}

}  // namespace surd
