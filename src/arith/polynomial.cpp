// FLINT's product and trial division, charged before they run.
#include "arith/polynomial.h"

#include "arith/images.h"
#include "arith/mpoly.h"

namespace surd {

using flint::extent;
using flint::mpoly;
using flint::ring;
using flint::unload;

polynomial product(const polynomial& a, const polynomial& b, budget& limit) {
  const auto variables = static_cast<slong>(a[0].exponents.size());
  const ring r(variables, ORD_LEX);
  mpoly result(r);
  mpoly factor(r);
  load(result, a, r);
  load(factor, b, r);
  flint::multiply(result, factor, r, limit);
  // With room for the caller's copy.
  const double bytes = flint::bytes_of(result, r) +
                       static_cast<double>(result.get()->length * (100 + 24 * variables));
  budget::require_memory(bytes);
  limit.charge(3 * bytes);
  return unload(result.get(), r);
}

std::optional<polynomial> exact_quotient(const polynomial& a, const polynomial& b, budget& limit) {
  // In FLINT a division that fails can run through every monomial below the dividend's degree, with
  // ever longer coefficients.
  if (!may_divide(b, a, limit)) return std::nullopt;
  const extent above(a);
  const extent below(b);
  const double terms = above.monomials + above.degree;
  budget::require_memory(terms * (above.variables + above.words) * 8);
  limit.charge(1000 + terms * below.terms *
                          multiplication_work(above.words + above.degree / 16, below.words));
  const ring r(static_cast<slong>(a[0].exponents.size()), ORD_LEX);
  mpoly dividend(r);
  mpoly divisor(r);
  mpoly result(r);
  load(dividend, a, r);
  load(divisor, b, r);
  if (fmpz_mpoly_divides_monagan_pearce(result.get(), dividend.get(), divisor.get(), r) == 0) {
    return std::nullopt;
  }
  return unload(result.get(), r);
}

}  // namespace surd
