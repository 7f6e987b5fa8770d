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

/// For an algorithm that gave up.
[[noreturn]] void too_large();

struct extent {
  explicit extent(const polynomial& a);

  work gcd() const;

  double terms = 0;
  double variables = 0;
  double degree = 0;     ///< The highest in one variable.
  double monomials = 1;  ///< How many terms a divisor can have, roughly.
  double words = 0;
  std::vector<ulong> degrees;
};

}  // namespace surd::flint
