// Carries polynomials to FLINT and back, and measures them.
#include "arith/mpoly.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace surd::flint {
namespace {

/// The bytes that a slice of a product takes if no two of its terms combine.
constexpr double largest_slice = 1e8;

double exponent_words(mpoly& a, const ring& r) {
  return static_cast<double>(mpoly_words_per_exp(a.get()->bits, r->minfo));
}

double coefficient_words(mpoly& a) {
  const slong bits = std::abs(fmpz_mpoly_max_bits(a.get()));
  // Past one word, a coefficient has GMP's header too.
  return bits <= FLINT_BITS - 2 ? 1 : 3 + std::ceil(static_cast<double>(bits) / FLINT_BITS);
}

}  // namespace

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

double bytes_of(mpoly& a, const ring& r) {
  return static_cast<double>(a.get()->length) * 8 * (exponent_words(a, r) + coefficient_words(a));
}

// The size of a product is not known beforehand, so a is taken in slices.
void multiply(mpoly& a, mpoly& b, const ring& r, budget& limit) {
  const double exponents = std::max(exponent_words(a, r), exponent_words(b, r));
  const double words = coefficient_words(a) + coefficient_words(b);
  const work pair =
      10 * exponents +
      (words > 2 ? 40 + multiplication_work(coefficient_words(a), coefficient_words(b)) : 5);
  const auto columns = static_cast<double>(b.get()->length);
  if (pair * columns * static_cast<double>(a.get()->length) > limit.remaining()) limit.exhausted();
  const double row_bytes = std::max(1.0, columns) * 8 * (exponents + words);
  budget::require_memory(row_bytes);
  const slong rows = std::max<slong>(1, static_cast<slong>(largest_slice / row_bytes));
  mpoly total(r);
  mpoly part(r);
  for (slong first = 0; first < a.get()->length; first += rows) {
    fmpz_mpoly_struct slice = *a.get();
    slice.coeffs += first;
    slice.exps += first * mpoly_words_per_exp(slice.bits, r->minfo);
    slice.alloc = slice.length = std::min(rows, slice.length - first);
    limit.charge(1000 + pair * columns * static_cast<double>(slice.length));
    fmpz_mpoly_mul((first == 0 ? total : part).get(), &slice, b.get(), r);
    if (first != 0) fmpz_mpoly_add(total.get(), total.get(), part.get(), r);
    const double bytes = bytes_of(total, r);
    budget::require_memory(bytes);
    limit.charge(bytes / 2);
  }
  fmpz_mpoly_swap(a.get(), total.get(), r);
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
