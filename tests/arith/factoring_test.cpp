#include "arith/factoring.h"

#include <boost/test/unit_test.hpp>

#include "support/random.h"

using namespace surd;

BOOST_AUTO_TEST_SUITE(factoring_suite)

BOOST_AUTO_TEST_CASE(the_factors_multiply_back_and_primes_are_prime) {
  support::random_source random(1);
  budget limit(1e12);
  for (int trial = 0; trial < 200; ++trial) {
    integer n = 1;
    for (int k = random.between(1, 4); k > 0; --k) {
      n *= pow(pow(integer(2), random.between(2, 70)) + random.between(1, 999),
               random.between(1, 3));
    }
    integer product = 1;
    for (const integer_factor& f : bounded_factors(n, limit)) {
      product *= pow(f.base, f.multiplicity);
      integer root;
      BOOST_CHECK_EQUAL(fmpz_is_perfect_power(root.raw(), f.base.raw()), 0);
      BOOST_CHECK(!f.prime || fmpz_is_probabprime(f.base.raw()));
    }
    BOOST_CHECK(product == n);
  }
}

BOOST_AUTO_TEST_CASE(a_power_of_a_huge_prime_is_recognized) {
  budget limit(1e9);
  const integer prime = pow(integer(2), 607) - 1;
  const auto factors = bounded_factors(pow(prime, 6), limit);
  BOOST_REQUIRE_EQUAL(factors.size(), 1U);
  BOOST_CHECK(factors[0].base == prime);
  BOOST_CHECK_EQUAL(factors[0].multiplicity, 6);
}

BOOST_AUTO_TEST_SUITE_END()
