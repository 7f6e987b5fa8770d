// Carries polynomials to FLINT and back, and measures them.
#include "arith/mpoly.h"

#include <algorithm>
#include <numeric>

namespace surd::flint {

void load(mpoly& target, const polynomial& a, const ring& r) {
  for (const polynomial_term& t : a) {
    fmpz_mpoly_push_term_fmpz_ui(target.get(), t.coefficient.raw(), t.exponents.data(), r);
  }
  fmpz_mpoly_sort_terms(target.get(), r);
  fmpz_mpoly_combine_like_terms(target.get(), r);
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

void too_large() { throw limit_reached("a polynomial passes the fixed limits of FLINT"); }

void wrong_answer() { throw limit_reached("an answer of FLINT failed its check"); }

extent::extent(const polynomial& a)
    : terms(static_cast<double>(a.size())), degrees(a[0].exponents.size()) {
  for (const polynomial_term& t : a) {
    for (std::size_t i = 0; i < degrees.size(); ++i) {
      degrees[i] = std::max(degrees[i], t.exponents[i]);
    }
    words = std::max(words, t.coefficient.words());
    total_degree =
        std::max(total_degree, std::accumulate(t.exponents.begin(), t.exponents.end(), 0.0));
  }
  double box = 1;
  for (const ulong d : degrees) {
    variables += 1;
    degree = std::max(degree, static_cast<double>(d));
    // A quotient outgrows its dividend only through powers, as (x^d - 1)/(x - 1) does.
    box *= std::max(1.0, static_cast<double>(d) / 2);
    monomials *= 1 + total_degree / variables;
  }
  monomials = std::max(terms, std::min({box, monomials, terms * terms * degree * degree}));
}

work extent::gcd() const {
  return 2000 + monomials * (variables + 1) * (degree + 20) * 4 * words + gcd_work(words);
}

work extent::conversion() const { return terms * (200 + 30 * variables + 10 * words); }

// FLINT's sparse interpolation gives up only after two images for each term, and an image evaluates
// every term. Every coefficient is reduced modulo as many primes as it has words.
work gcd_risk(const extent& a, const extent& b) {
  const double terms = a.terms + b.terms;
  const double words = std::max(a.words, b.words);
  return (a.variables > 2 ? 8 * terms * terms : 0) + 16 * words * words * terms;
}

}  // namespace surd::flint
