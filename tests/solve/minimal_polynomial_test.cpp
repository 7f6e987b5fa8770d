// Minimal polynomials, against GiNaC's resultants and factoring.
#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "support/expectations.h"
#include "support/random.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(minimal_polynomial_suite)

namespace {

ex unknown() { return parse("x"); }

void expect_minpoly(const formula& e, const formula& wanted) {
  expect_form(radical_minpoly(e, unknown()), wanted);
}

/// The irreducible factor of f that vanishes at the value, with a positive leading coefficient.
ex vanishing_factor(const ex& f, const ex& value) {
  const ex factored = factor(f);
  for (const ex& part : is_a<mul>(factored) ? factored : ex(lst{factored})) {
    const ex g = is_a<power>(part) ? part.op(0) : part;
    if (classify(g.subs(unknown() == value)) == value_kind::zero) return g.primpart(unknown());
  }
  return 0;
}

}  // namespace

BOOST_AUTO_TEST_CASE(known_polynomials) {
  expect_minpoly("0", "x");
  expect_minpoly("2/3", "3*x-2");
  expect_minpoly("sqrt(2)+sqrt(3)", "x^4-10*x^2+1");
  expect_minpoly("sqrt(5+2*sqrt(6))-sqrt(2)", "x^2-3");
  expect_minpoly("1/(1+I*sqrt(2))", "3*x^2-2*x+1");
  expect_minpoly("(-1)^(1/3)", "x^2-x+1");
  expect_minpoly("(-1)^(1/4)+sqrt(2)", "x^4-8*x^2+25");
  expect_minpoly("2*cos(2*Pi/7)", "x^3+x^2-2*x-1");
  expect_minpoly("tan(Pi/7)", "x^6-21*x^4+35*x^2-7");
  expect_minpoly("exp(log(2)/3)", "x^3-2");
  expect_minpoly("1/(1+2^(1/7))", expand(2 * pow(unknown(), 7) + pow(unknown() - 1, 7)));
}

BOOST_AUTO_TEST_CASE(random_towers_agree_with_resultants) {
  random_source random(16);
  const symbol u("u");
  const symbol v("v");
  for (int trial = 0; trial < 40; ++trial) {
    const int m = random.pick({2, 2, 3, 4, 7});
    const int n = m > 4 ? 1 : random.pick({2, 2, m == 4 ? 2 : 3});
    const ex lower = random.pick({-3, -1, 2, 3, 5, 12});
    const int slope = random.between(0, 2);
    const ex upper = random.nonzero(6) + slope * u;
    ex combination = 0;
    for (const ex& monomial : {ex(1), ex(u), ex(v), ex(u * v)}) {
      combination += numeric(random.between(-2, 2), 2) * monomial;
    }
    combination += 3 * v;
    const ex inner = resultant(expand(2 * (unknown() - combination)), pow(v, n) - upper, v);
    const ex annihilator = resultant(expand(inner), pow(u, m) - lower, u);
    const ex value = combination.subs(v == root(upper, n)).subs(u == root(lower, m));
    const ex found = radical_minpoly(value, unknown());
    expect(expand(found - vanishing_factor(annihilator, value)).is_zero(), "the resultant's factor",
           value, found);
  }
}

BOOST_AUTO_TEST_CASE(degree_256_fits_the_default_budget) {
  for (const formula& e : {formula(sum_of_surds(8)), formula("2^(1/16)+3^(1/16)"),
                           formula("cos(Pi/512)"), formula("exp(2*I*Pi/257)")}) {
    const ex f = radical_minpoly(e, unknown());
    BOOST_TEST(f.degree(unknown()) == 256);
    const ex constant = f.coeff(unknown(), 0);
    expect(same_value((constant - f).subs(unknown() == e), constant, {}, 4096), "a root", e, 0);
  }
}

BOOST_AUTO_TEST_CASE(bad_arguments) {
  BOOST_CHECK_THROW(radical_minpoly(parse("sqrt(2)+0.5"), unknown()), std::invalid_argument);
  BOOST_CHECK_THROW(radical_minpoly(parse("sqrt(y)"), unknown()), std::invalid_argument);
  BOOST_CHECK_THROW(radical_minpoly(root(2), 2 * unknown()), std::invalid_argument);
  BOOST_CHECK_THROW(radical_minpoly(lst{1}, unknown()), std::invalid_argument);
  BOOST_CHECK_THROW(radical_minpoly(root(Pi), unknown()), std::domain_error);
  BOOST_CHECK_THROW(radical_minpoly(parse("exp(1)"), unknown()), std::domain_error);
  BOOST_CHECK_THROW(radical_minpoly(parse("1/(sqrt(8)-2*sqrt(2))"), unknown()), pole_error);
  BOOST_CHECK_THROW(radical_minpoly(sum_of_surds(8), unknown(), radical_options().budget(10000)),
                    radical_limit_error);
}

BOOST_AUTO_TEST_SUITE_END()
