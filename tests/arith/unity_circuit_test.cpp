// Zero tests for polynomials in roots of unity, modulo one prime.
#include "arith/unity_circuit.h"

#include <flint/ulong_extras.h>

#include <boost/test/unit_test.hpp>
#include <utility>

using namespace surd;

BOOST_AUTO_TEST_SUITE(unity_circuit_suite)

namespace {

using gates = std::vector<unity_circuit::gate>;
using terms = std::vector<unity_circuit::multiple>;

struct circuit_fixture {
  budget limit{1e10};
  unity_circuit circuit;

  unity_circuit::gate gauss_sum(std::int64_t p) {
    terms squares;
    for (std::int64_t k = 0; k < p; ++k) squares.push_back({circuit.root({2 * k * k, p}), 1});
    return circuit.sum(squares);
  }
};

}  // namespace

BOOST_AUTO_TEST_CASE(the_square_of_a_gauss_sum) {
  for (const std::int64_t p : {3, 5, 7, 13, 101, 103}) {
    circuit_fixture f;
    const auto g = f.gauss_sum(p);
    const auto square = f.circuit.product(g, g);
    const auto minus_p = f.circuit.sum(terms{{square, {1, p}}, {f.circuit.root(-1), 1}});
    const auto plus_p = f.circuit.sum(terms{{square, {1, p}}, {f.circuit.root(0), 1}});
    BOOST_CHECK(f.circuit.zeros_among({g, minus_p, plus_p}, f.limit) ==
                gates{p % 4 == 1 ? minus_p : plus_p});
  }
}

// The least prime above 2^61 is 2^61+15.
BOOST_FIXTURE_TEST_CASE(a_multiple_of_the_prime_is_no_zero, circuit_fixture) {
  const auto prime = circuit.sum(terms{{circuit.root(0), (std::int64_t{1} << 61) + 15}});
  BOOST_CHECK(circuit.zeros_among({prime}, limit).empty());
}

BOOST_FIXTURE_TEST_CASE(one_prime_over_p_is_not_enough, circuit_fixture) {
  // Cornacchia's algorithm writes p as a^2 + 3*b^2, and one of a +- b*sqrt(-3) vanishes first.
  ulong p = n_nextprime(ulong{1} << 61, 1);
  while (p % 6 != 1) p = n_nextprime(p, 1);
  ulong a = n_sqrtmod(p - 3, p);
  for (ulong r = p; a > n_sqrt(p);) a = std::exchange(r, a) % a;
  const auto b = static_cast<std::int64_t>(n_sqrt((p - a * a) / 3));
  BOOST_REQUIRE_EQUAL(a * a + 3 * static_cast<ulong>(b * b), p);
  gates factors;
  for (const std::int64_t sign : {1, -1}) {
    factors.push_back(circuit.sum(
        terms{{circuit.root(0), static_cast<std::int64_t>(a)}, {gauss_sum(3), sign * b}}));
  }
  BOOST_CHECK(circuit.zeros_among(factors, limit).empty());
}

BOOST_AUTO_TEST_SUITE_END()
