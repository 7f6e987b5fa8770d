#include "arith/polynomial.h"

#include <boost/test/unit_test.hpp>
#include <map>

#include "arith/images.h"
#include "support/random.h"

using namespace surd;

BOOST_AUTO_TEST_SUITE(polynomial_suite)

namespace {

using coefficients = std::map<std::vector<ulong>, integer>;

coefficients times(const coefficients& a, const polynomial& b) {
  coefficients product;
  for (const auto& [exponents, c] : a) {
    for (polynomial_term t : b) {
      for (std::size_t i = 0; i < exponents.size(); ++i) t.exponents[i] += exponents[i];
      product[t.exponents] += c * t.coefficient;
    }
  }
  std::erase_if(product, [](const auto& entry) { return entry.second.is_zero(); });
  return product;
}

/// x^3 plus even multiples of lower powers of x, plus 2: irreducible, by Eisenstein's criterion.
polynomial eisenstein(support::random_source& random, std::size_t variables) {
  polynomial f{{std::vector<ulong>(variables), 1}, {std::vector<ulong>(variables), 2}};
  f[0].exponents[0] = 3;
  for (std::size_t i = 1; i < variables; ++i) {
    f.push_back({std::vector<ulong>(variables), 2 * random.nonzero(9)});
    f.back().exponents[0] = random.between(0, 2);
    f.back().exponents[i] = 3;
  }
  return f;
}

polynomial product_of(const std::vector<polynomial>& factors) {
  coefficients product{{std::vector<ulong>(factors[0][0].exponents.size()), 1}};
  for (const polynomial& f : factors) product = times(product, f);
  polynomial terms;
  for (const auto& [exponents, c] : product) terms.push_back({exponents, c});
  return terms;
}

/// With a constant term, and of degree 1 in the first variable or, for a content, 0.
polynomial small_factor(support::random_source& random, bool content) {
  polynomial f{{{0, 0, 0}, random.nonzero(3)}, {{content ? 0U : 1U, 0, 0}, random.nonzero(3)}};
  f[1].exponents[1] = random.between(content ? 1 : 0, 2);
  if (random.one_in(2)) f.push_back({{0, 0, static_cast<ulong>(random.between(1, 2))}, 1});
  return f;
}

}  // namespace

BOOST_AUTO_TEST_CASE(planted_factors_come_back) {
  support::random_source random(1);
  for (int trial = 0; trial < 20; ++trial) {
    const std::size_t variables = random.between(2, 4);
    const polynomial f = eisenstein(random, variables);
    const polynomial g = eisenstein(random, variables);
    const polynomial whole = product_of({f, g});
    budget limit(1e12);
    std::vector<polynomial> found;
    for (const auto& [h, k] : factors(whole, factoring::irreducible, limit)) {
      found.insert(found.end(), k, h);
    }
    BOOST_REQUIRE_EQUAL(found.size(), 2U);
    const coefficients one{{std::vector<ulong>(variables), 1}};
    BOOST_CHECK(times(one, product_of(found)) == times(one, whole));
  }
}

BOOST_AUTO_TEST_CASE(an_irreducible_polynomial_in_many_variables_needs_no_lifting) {
  support::random_source random(1);
  budget limit(1e8);
  BOOST_CHECK_EQUAL(factors(eisenstein(random, 12), factoring::irreducible, limit).size(), 1U);
}

BOOST_AUTO_TEST_CASE(images_never_deny_a_planted_factor) {
  support::random_source random(1);
  budget limit(1e12);
  for (int trial = 0; trial < 300; ++trial) {
    const polynomial f = small_factor(random, false);
    const polynomial g = small_factor(random, random.one_in(2));
    polynomial whole = product_of({f, g});
    BOOST_CHECK(is_seen_irreducible(f, limit));
    BOOST_CHECK(!is_seen_irreducible(whole, limit));
    BOOST_CHECK(may_divide(f, whole, limit) && may_divide(g, whole, limit));
    whole[0].coefficient += 100;
    BOOST_CHECK(!may_divide(f, whole, limit) && !may_divide(g, whole, limit));
  }
}

BOOST_AUTO_TEST_CASE(a_discriminant_that_is_no_square_shows_irreducibility) {
  budget limit(1e6);
  BOOST_CHECK(is_seen_irreducible({{{2, 0}, 1}, {{0, 3}, 1}, {{0, 0}, 1}}, limit));
  BOOST_CHECK(!is_seen_irreducible({{{2, 0}, 1}, {{0, 4}, -9}}, limit));
}

BOOST_AUTO_TEST_CASE(a_division_that_fails_builds_no_quotient) {
  polynomial divisor;
  for (std::size_t i = 0; i < 6; ++i) {
    divisor.push_back({std::vector<ulong>(6), 1});
    divisor.back().exponents[i] = 1;
  }
  budget limit(1e6);
  BOOST_CHECK(
      !exact_quotient({{{120, 0, 0, 0, 0, 0}, 1}, {{1, 1, 1, 1, 1, 1}, 1}}, divisor, limit));
  BOOST_CHECK(
      !exact_quotient({{{1000}, 1}, {{0}, 1}}, {{{1}, 1}, {{0}, pow(integer(10), 10000)}}, limit));
}

BOOST_AUTO_TEST_SUITE_END()
