// FLINT's subresultant algorithm cannot be interrupted, so it is charged in advance, from a bound
// on the size of its result.
#include "arith/resultant.h"

#include <algorithm>
#include <cmath>

#include "arith/mpoly.h"

namespace surd {
namespace {

/// A polynomial as one in a main variable, whose coefficients hold the others.
struct shape {
  double terms = 0;
  double bits = 0;
  double main = 0;
  double total = 0;  ///< The highest total degree of a coefficient.
  std::vector<double> degrees;

  shape(const polynomial& a, std::size_t variable)
      : terms(static_cast<double>(a.size())), degrees(a[0].exponents.size()) {
    for (const polynomial_term& t : a) {
      bits = std::max(bits, static_cast<double>(t.coefficient.bits()));
      double sum = 0;
      for (std::size_t i = 0; i < degrees.size(); ++i) {
        const auto e = static_cast<double>(t.exponents[i]);
        double& degree = i == variable ? main : degrees[i];
        degree = std::max(degree, e);
        sum += i == variable ? 0 : e;
      }
      total = std::max(total, sum);
    }
  }
};

/// How many monomials of this degree, or less, there are in so many variables.
double monomials(double degree, double variables) {
  double count = 1;
  const double steps = std::min(degree, variables);
  for (int k = 1; k <= steps && count < 1e30; ++k) count *= (degree + variables - steps + k) / k;
  return count;
}

/// How many terms a product of j coefficients of a and k of b can have.
double product_terms(const shape& a, double j, const shape& b, double k) {
  double box = 1;
  double variables = 0;
  for (std::size_t i = 0; i < a.degrees.size(); ++i) {
    box *= 1 + j * a.degrees[i] + k * b.degrees[i];
    variables += a.degrees[i] + b.degrees[i] > 0 ? 1 : 0;
  }
  return std::min({box, monomials(j * a.total + k * b.total, variables),
                   monomials(j, a.terms - 1) * monomials(k, b.terms - 1)});
}

/// Each of about m * n steps multiplies and divides subresultants of up to half the final degree.
void charge_resultant(const shape& a, const shape& b, budget& limit) {
  const double words = 1 + (b.main * (a.bits + 4) + a.main * (b.bits + 4)) / FLINT_BITS;
  const double terms = product_terms(a, b.main, b, a.main);
  const double half = product_terms(a, std::ceil(b.main / 2), b, std::ceil(a.main / 2));
  budget::require_memory(8 * terms * (words + static_cast<double>(a.degrees.size())));
  limit.charge(5000 + 300 * terms +
               2 * a.main * b.main * terms * half * multiplication_work(words, words));
}

}  // namespace

polynomial resultant(const polynomial& a, const polynomial& b, std::size_t variable,
                     budget& limit) {
  charge_resultant({a, variable}, {b, variable}, limit);
  const flint::ring r(static_cast<slong>(a[0].exponents.size()), ORD_LEX);
  flint::mpoly first(r);
  flint::mpoly second(r);
  flint::mpoly result(r);
  flint::load(first, a, r);
  flint::load(second, b, r);
  if (fmpz_mpoly_resultant(result.get(), first.get(), second.get(), static_cast<slong>(variable),
                           r) == 0) {
    flint::too_large();
  }
  return flint::unload(result.get(), r);
}

polynomial discriminant(const polynomial& a, std::size_t variable, budget& limit) {
  shape reduced(a, variable);
  reduced.main -= 1;
  charge_resultant(reduced, reduced, limit);
  const flint::ring r(static_cast<slong>(a[0].exponents.size()), ORD_LEX);
  flint::mpoly given(r);
  flint::mpoly result(r);
  flint::load(given, a, r);
  if (fmpz_mpoly_discriminant(result.get(), given.get(), static_cast<slong>(variable), r) == 0) {
    flint::too_large();
  }
  return flint::unload(result.get(), r);
}

}  // namespace surd
