// Trial division, perfect powers and a fixed run of Pollard's rho.
#include "arith/factoring.h"

#include <flint/fmpz_factor.h>

#include <algorithm>

#include "arith/owned.h"

namespace surd {
namespace {

#if __FLINT_RELEASE >= 30200
using random_state = owned<flint_rand_struct, flint_rand_init, flint_rand_clear>;
#else
using random_state = owned<flint_rand_s, flint_randinit, flint_randclear>;
#endif

constexpr ulong trial_bound = 1 << trial_bits;
constexpr slong searched_bits = 512;
constexpr ulong rho_steps = 1 << 15;

n_factor_t word_factors(ulong n) {
  n_factor_t factors;
  n_factor_init(&factors);
  n_factor(&factors, n, 1);
  return factors;
}

/// A proper factor by Pollard's rho from a fixed start, so that every run agrees.
std::optional<integer> proper_factor(integer n, budget& limit) {
  if (n.bits() > searched_bits) return std::nullopt;
  limit.charge(static_cast<work>(n.bits()) * multiplication_work(n.words(), n.words()) * 20);
  if (fmpz_is_probabprime(n.raw()) != 0) return std::nullopt;
  limit.charge(rho_steps * 12 * multiplication_work(n.words(), n.words()));
  integer factor;
  random_state state;
  const int found = fmpz_factor_pollard_brent(factor.raw(), state, n.raw(), 1, rho_steps);
  if (found == 0 || factor <= 1 || factor >= n || fmpz_divisible(n.raw(), factor.raw()) == 0) {
    return std::nullopt;
  }
  return factor;
}

/// A root and its exponent. GMP refuses a long number far faster than fmpz_is_perfect_power does.
std::optional<std::pair<integer, slong>> as_power(const integer& n, budget& limit) {
  limit.charge(gcd_work(n.words()));
  owned<__mpz_struct, mpz_init, mpz_clear> copy;
  fmpz_get_mpz(copy, n.raw());
  if (mpz_perfect_power_p(copy) == 0) return std::nullopt;
  for (ulong k = 2;; k = n_nextprime(k, 1)) {
    limit.charge(8 * multiplication_work(n.words(), n.words()));
    integer root;
    fmpz_root(root.raw(), n.raw(), static_cast<slong>(k));
    if (pow(root, k) == n) return std::pair(std::move(root), static_cast<slong>(k));
  }
}

void append_factors(const integer& n, slong multiplicity, std::vector<integer_factor>& factors,
                    budget& limit) {
  if (n.bits() <= FLINT_BITS) {
    limit.charge(n.bits() <= 24 ? 200 : n.bits() <= 40 ? 2e4 : n.bits() <= 56 ? 3e5 : 9e5);
    const n_factor_t primes = word_factors(fmpz_get_ui(n.raw()));
    for (int i = 0; i < primes.num; ++i) {
      integer prime;
      fmpz_set_ui(prime.raw(), primes.p[i]);
      factors.push_back({std::move(prime), multiplicity * primes.exp[i], true});
    }
    return;
  }
  if (const auto power = as_power(n, limit)) {
    append_factors(power->first, multiplicity * power->second, factors, limit);
  } else if (const auto factor = proper_factor(n, limit)) {
    append_factors(*factor, multiplicity, factors, limit);
    append_factors(n / *factor, multiplicity, factors, limit);
  } else {
    factors.push_back({n, multiplicity, false});
  }
}

}  // namespace

std::vector<integer_factor> bounded_factors(integer n, budget& limit) {
  std::vector<integer_factor> factors;
  for (ulong p = 2; p < trial_bound && !n.small(); p = n_nextprime(p, 1)) {
    limit.charge(40 + 2 * n.words());
    if (n.modulo(p) != 0) continue;
    limit.charge(gcd_work(n.words()));
    const integer prime = static_cast<slong>(p);
    factors.push_back({prime, remove_factor(n, prime), true});
  }
  if (!n.is_one()) append_factors(n, 1, factors, limit);
  return factors;
}

slong part_at(slong p, slong n) {
  auto rest = static_cast<ulong>(n);
  n_remove(&rest, p);
  return n / static_cast<slong>(rest);
}

std::vector<slong> prime_divisors(slong n) {
  if (n == 1) return {};
  if (n <= 3) return {n};
  const n_factor_t factors = word_factors(n);
  std::vector<slong> primes(factors.p, factors.p + factors.num);
  std::ranges::sort(primes);
  return primes;
}

}  // namespace surd
