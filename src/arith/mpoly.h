// FLINT's multivariate polynomials, and the sizes that the cost of its algorithms follows.
#pragma once

#include <flint/fmpz_mpoly.h>

#include "arith/budget.h"
#include "arith/owned.h"
#include "arith/polynomial_terms.h"

namespace surd::flint {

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

void load(mpoly& target, const polynomial& a, const ring& r);
polynomial unload(const fmpz_mpoly_struct* a, const ring& r);

/// a *= b. It is charged, polled and held to the memory limit as it goes.
void multiply(mpoly& a, mpoly& b, const ring& r, budget& limit);
double bytes_of(mpoly& a, const ring& r);

/// For an algorithm that gave up.
[[noreturn]] void too_large();
/// For an answer that failed its check.
[[noreturn]] void wrong_answer();

struct extent {
  explicit extent(const polynomial& a);

  work gcd() const;
  /// The work of carrying the polynomial to FLINT and back.
  work conversion() const;

  double terms = 0;
  double variables = 0;
  double total_degree = 0;
  double degree = 0;     ///< The highest in one variable.
  double monomials = 1;  ///< How many terms a divisor can have, roughly.
  double words = 0;
  std::vector<ulong> degrees;
};

/// What a gcd can take beyond extent::gcd(), if FLINT chooses its algorithm badly.
work gcd_risk(const extent& a, const extent& b);
/// So much goes uncharged, since it is seldom spent.
inline constexpr work tolerated_risk = 1e8;

}  // namespace surd::flint
