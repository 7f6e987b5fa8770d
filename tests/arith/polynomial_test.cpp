#include "arith/polynomial.h"

#include <algorithm>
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

polynomial_term term_in(std::size_t variables, integer coefficient,
                        std::initializer_list<std::size_t> factors = {}) {
  polynomial_term t{std::vector<ulong>(variables), std::move(coefficient)};
  for (const std::size_t v : factors) ++t.exponents[v];
  return t;
}

/// `constant` plus multiples of the first `used` variables.
polynomial linear(support::random_source& random, std::size_t variables, std::size_t used,
                  slong constant) {
  polynomial f{term_in(variables, constant)};
  for (std::size_t v = 0; v < used; ++v) f.push_back(term_in(variables, random.nonzero(5), {v}));
  return f;
}

polynomial raised(const polynomial& f, std::size_t k) { return product_of(std::vector(k, f)); }

polynomial plus(polynomial f, polynomial_term t) {
  f.push_back(std::move(t));
  return product_of({f});
}

bool equal_up_to_sign(const polynomial& a, const polynomial& b) {
  const std::vector<ulong> one(a[0].exponents.size());
  const coefficients wanted = times({{one, 1}}, b);
  return times({{one, 1}}, a) == wanted || times({{one, -1}}, a) == wanted;
}

void expect_factors(const factor_list& planted, factoring kind, work allowed = 3e9) {
  std::vector<polynomial> all;
  for (const auto& [f, k] : planted) all.insert(all.end(), k, f);
  budget limit(allowed);
  const factor_list found = factors(product_of(all), kind, limit);
  BOOST_CHECK_EQUAL(found.size(), planted.size());
  for (const auto& wanted : planted) {
    BOOST_CHECK(std::ranges::any_of(found, [&](const auto& f) {
      return f.second == wanted.second && equal_up_to_sign(f.first, wanted.first);
    }));
  }
}

/// For coprime cofactors.
void expect_gcd(const polynomial& divisor, const polynomial& first, const polynomial& second) {
  budget limit(3e9);
  const polynomial_gcd found =
      gcd(product_of({divisor, first}), product_of({divisor, second}), limit);
  BOOST_CHECK(equal_up_to_sign(found.gcd, divisor));
  BOOST_CHECK(equal_up_to_sign(found.first_cofactor, first));
  BOOST_CHECK(equal_up_to_sign(found.second_cofactor, second));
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

// Selmer proved x^n - x - 1 irreducible.
BOOST_AUTO_TEST_CASE(a_trinomial_of_high_degree_fits_the_default_budget) {
  expect_factors({{{{{700}, 1}, {{1}, -1}, {{0}, -1}}, 1}}, factoring::irreducible);
}

// FLINT 2.9 takes the discriminant 400*x for a square, for some x and from nine variables on.
BOOST_AUTO_TEST_CASE(quadratics_in_many_variables) {
  support::random_source random(1);
  for (std::size_t n = 7; n <= 20; ++n) {
    const polynomial sum = linear(random, n + 1, n, 1);
    const polynomial other{term_in(n + 1, 1), term_in(n + 1, 1, {n})};
    for (std::size_t v = 1; v < n; ++v) {
      const polynomial prime = plus(raised(sum, 2), term_in(n + 1, -100, {v}));
      expect_factors({{prime, 1}, {other, 1}}, factoring::irreducible);
    }
    expect_factors({{sum, 1}, {linear(random, n + 1, n, -1), 1}, {other, 2}},
                   factoring::irreducible);
  }
}

// In the variables y[i] = x[i] * x[i+1], the first factor is such a quadratic.
BOOST_AUTO_TEST_CASE(a_quadratic_behind_a_change_of_monomials) {
  support::random_source random(1);
  const std::size_t n = 10;
  const auto changed = [](polynomial f) {
    for (polynomial_term& t : f) {
      for (std::size_t v = n - 1; v > 0; --v) t.exponents[v] += t.exponents[v - 1];
    }
    return f;
  };
  const polynomial square = raised(linear(random, n, n - 1, 1), 2);
  polynomial_term monomial = term_in(n, 1, {n - 1});
  std::ranges::fill(monomial.exponents, 1);
  const polynomial other = changed({monomial, term_in(n, 2)});
  for (std::size_t v = 1; v < n - 1; ++v) {
    const polynomial prime = changed(plus(square, term_in(n, -100, {v})));
    expect_factors({{prime, 1}, {other, 1}}, factoring::irreducible, 1e15);
  }
}

BOOST_AUTO_TEST_CASE(gcds_of_thousands_of_terms) {
  support::random_source random(1);
  for (const auto& [n, k] : {std::pair<std::size_t, std::size_t>{3, 26}, {7, 8}}) {
    const polynomial large = raised(linear(random, n + 1, n, 1), k);
    const polynomial shifted = plus(large, term_in(n + 1, 1));
    const polynomial small = raised(linear(random, n + 1, n, -1), 2);
    expect_gcd({term_in(n + 1, 6)}, large, shifted);
    expect_gcd(small, large, shifted);
    expect_gcd(small, large, plus(large, term_in(n + 1, 1, {n})));
    expect_gcd(large, small, linear(random, n + 1, n, 1));
    expect_gcd(large, small, {term_in(n + 1, 7)});
  }
}

BOOST_AUTO_TEST_CASE(a_gcd_of_thousands_of_terms_is_charged_by_its_own_size) {
  support::random_source random(1);
  polynomial a = raised(linear(random, 8, 8, 1), 7);
  for (polynomial_term& t : a) t.exponents[random.between(0, 7)] += 30;
  a = product_of({a});
  budget limit(1e8);
  BOOST_CHECK(equal_up_to_sign(gcd(a, plus(a, term_in(8, 1)), limit).gcd, {term_in(8, 1)}));
}

BOOST_AUTO_TEST_CASE(images_show_the_degrees_and_the_size_of_a_gcd) {
  support::random_source random(1);
  for (const std::size_t k : {1, 3, 5}) {
    polynomial divisor = raised(linear(random, 7, 6, 1), k);
    for (polynomial_term& t : divisor) t.exponents[0] *= 9;
    const polynomial a = product_of({divisor, linear(random, 7, 7, 2)});
    const polynomial b = product_of({divisor, linear(random, 7, 7, 3)});
    budget limit(1e9);
    BOOST_CHECK(gcd_degrees(a, b, limit) == std::vector<ulong>({9 * k, k, k, k, k, k, 0}));
    const double ratio = gcd_terms(a, b, 1e9, limit) / static_cast<double>(divisor.size());
    BOOST_CHECK_GE(ratio, 1);
    BOOST_CHECK_LE(ratio, 2);
  }
}

BOOST_AUTO_TEST_CASE(powers_in_a_polynomial_of_thousands_of_terms) {
  support::random_source random(1);
  expect_factors({{linear(random, 7, 6, 1), 1},
                  {linear(random, 7, 6, -1), 6},
                  {{term_in(7, 1), term_in(7, 1, {6})}, 2},
                  {{term_in(7, 1, {0})}, 3}},
                 factoring::squarefree);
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
