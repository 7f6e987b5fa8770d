// Bounded factoring of integers. Nothing here waits for a full factorization (Borodin et al. §3).
#pragma once

#include <vector>

#include "arith/budget.h"
#include "arith/integer.h"

namespace surd {

/// Trial division takes the primes of up to this many bits.
inline constexpr slong trial_bits = 12;

struct integer_factor {
  integer base;  ///< Greater than 1, and no perfect power.
  slong multiplicity;
  bool prime;  ///< Proved prime.
};

/// Factors of n > 0 whose product is n. Small primes are split off, every word is factored
/// in full, and larger numbers get a fixed search for factors of up to about 30 bits. What is left
/// may be composite, and need not be coprime to the other large factors.
std::vector<integer_factor> bounded_factors(integer n, budget& limit);

/// The greatest power of the prime p that divides n > 0.
slong part_at(slong p, slong n);

/// The distinct primes of n > 0, in increasing order.
std::vector<slong> prime_divisors(slong n);

}  // namespace surd
