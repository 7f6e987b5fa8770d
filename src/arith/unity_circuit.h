// Zero tests for sums and products of roots of unity, with no product multiplied out.
//
// Let x be an algebraic integer in the field of the n-th roots of unity, and p = 1 (mod n) a prime.
// The primes over p are the ways to send a primitive root to one modulo p. If x vanishes under each
// of them then p divides x, and if also every conjugate of x is smaller than p, the norm of x/p is
// an integer below 1. So x is zero.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "arith/budget.h"
#include "arith/fraction.h"

namespace surd {

class unity_circuit {
 public:
  using gate = std::uint32_t;
  struct multiple {
    gate of;
    fraction coefficient;
  };

  /// Each of these throws limit_reached if a denominator or an order outgrows a word.
  /// (-1)^e.
  gate root(fraction e);
  gate sum(std::span<const multiple> terms);
  gate product(gate a, gate b);

  /// Those of the gates that are proved zero. That is all the zeros whose terms add up to less than
  /// 2^60 in size, over a common denominator.
  std::vector<gate> zeros_among(std::vector<gate> candidates, budget& limit) const;

 private:
  /// A gate computes its value times its denominator, which is an algebraic integer.
  struct step {
    enum class kind { root, sum, product } is;
    std::int64_t denominator = 1;
    double bound = 1;  ///< On that integer's conjugates.
    fraction exponent = 0;
    /// A product's two gates, or a sum's range of summands.
    std::uint32_t first = 0;
    std::uint32_t second = 0;
  };
  struct summand {
    gate of;
    std::int64_t weight;
  };

  gate add(const step& made);
  void evaluate(std::uint64_t p, std::uint64_t primitive, std::vector<std::uint64_t>& values) const;

  std::vector<step> steps_;
  std::vector<summand> summands_;
  std::int64_t index_ = 1;  ///< Every root is a power of (-1)^(1/index).
};

}  // namespace surd
