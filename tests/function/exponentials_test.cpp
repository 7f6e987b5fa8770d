// Exponentials, symbolic powers and trigonometry over a basis of the exponents.
#include <boost/test/unit_test.hpp>

#include "function/identity.h"
#include "support/random.h"
#include "support/unknown_functions.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(exponentials_suite)

BOOST_AUTO_TEST_CASE(exponents_add_for_all_complex_values) {
  expect_identity("exp(x)-1", "(exp(x/2)+1)*(exp(x/2)-1)");
  expect_identity("exp(x/6+y)*exp(x/10-y)", "exp(4*x/15)");
  expect_identity("exp(1/(x+1))*exp(x/(x+1))", "exp(1)");
  expect_identity("exp(sqrt(8)*x)", "exp(sqrt(2)*(x+y))*exp(sqrt(2)*(x-y))");
  expect_identity("exp(exp(r/99)*exp(s/99))", "exp(exp((r+s)/99))");
}

BOOST_AUTO_TEST_CASE(a_power_is_an_exponential) {
  expect_identity("x^(y+1/2)", "x^y*sqrt(x)");
  expect_identity("12^x", "4^x*3^x");
  expect_identity("(3+2*sqrt(2))^x*(sqrt(2)-1)^(2*x)", "1");
  expect_identity("I^I", "exp(-Pi/2)");
  expect_identity("(p*x)^y", "p^y*x^y");
  expect_identity("(p^r)^x", "p^(r*x)");
  expect_identity("(-1/y)^(5+2*x)", "-((-1/y)^(2+x))^2/y");
  expect_identity("(2/y)^(x+3/2)", "exp((x+3/2)*log(2/y))");
}

BOOST_AUTO_TEST_CASE(complex_values_keep_their_branch) {
  expect_no_identity("sqrt(exp(2*x))", "exp(x)");
  expect_no_identity("(x^y)^z", "x^(y*z)");
  expect_no_identity("(r*s)^t", "r^t*s^t");
  expect_no_identity("exp(x)^y", "exp(x*y)");
}

BOOST_AUTO_TEST_CASE(addition_theorems_of_random_angles) {
  random_source random(1);
  const auto angle = [&]() -> ex {
    ex sum = Pi * numeric(random.between(0, 11), 12);
    for (const char* name : {"x", "y"}) sum += parse(name) * numeric(random.nonzero(3), 2);
    return sum;
  };
  for (int trial = 0; trial < 6; ++trial) {
    const ex u = angle();
    const ex v = angle();
    expect_identity(ex(sin(u + v)), sin(u) * cos(v) + cos(u) * sin(v));
    expect_identity(ex(cosh(u - v)), cosh(u) * cosh(v) - sinh(u) * sinh(v));
    expect_identity(ex(exp(I * u)), cos(u) + I * sin(u));
    expect_no_identity(ex(cos(u + v)), cos(u) * cos(v) + sin(u) * sin(v));
  }
}

BOOST_AUTO_TEST_CASE(a_large_multiple_is_not_expanded) {
  expect_identity("sin(10^6*r)*cos(r)+cos(10^6*r)*sin(r)", "sin(1000001*r)");
}

BOOST_AUTO_TEST_CASE(other_functions_see_equal_arguments) {
  BOOST_CHECK(radical_is_zero(parse("tgamma(sin(x)^2+cos(x)^2+y)-tgamma(y+1)")) ==
              radical_answer::yes);
  BOOST_CHECK(radical_is_zero(parse("tgamma(sin(x)^2+cos(x)^2+y)-lgamma(y+1)")) !=
              radical_answer::yes);
}

BOOST_AUTO_TEST_CASE(a_derivative_is_another_function) {
  const auto derivative = [](const paramset& by, const char* u) -> ex {
    return fderivative(binomial_SERIAL::serial, by, exvector{parse(u), parse("z")});
  };
  const ex first = derivative({0}, "exp(x+y)");
  BOOST_CHECK(radical_is_zero(first - derivative({0}, "exp(x)*exp(y)")) == radical_answer::yes);
  for (const ex& other : {ex(binomial(parse("exp(x+y)"), parse("z"))), derivative({1}, "exp(x+y)"),
                          derivative({0, 0}, "exp(x+y)")}) {
    BOOST_CHECK(radical_is_zero(first - other) != radical_answer::yes);
    const ex result = denest(root(8) * first - 2 * root(2) * other);
    expect(result.has(first) && result.has(other), "both calls", other, result);
  }
  const ex slope = fderivative(atan2_SERIAL::serial, 0, exvector{1, 2});
  BOOST_CHECK(radical_is_zero(slope - parse("atan(1/2)")) != radical_answer::yes);
}

BOOST_AUTO_TEST_CASE(a_chain_rule_keeps_its_value) {
  const symbol& x = ex_to<symbol>(known_symbols().at("x"));
  const point at{{"x", 1}, {"y", numeric(1, 2)}};
  const numeric step = numeric(10).power(-40);
  for (const ex& e : {root(unknown_f(exp(x))), root(unknown_g(exp(x), x * parse("y")))}) {
    const ex slope = (e.subs(x == x + step) - e) / step;
    for (const ex& result : {denest(e.diff(x)), radcan(e.diff(x))}) {
      const ex margin = numeric(10).power(-30) - abs(result - slope).hold();
      expect(classify(margin, at) == value_kind::positive, "the derivative", e, result);
    }
  }
}

BOOST_AUTO_TEST_CASE(signs_and_pivots_use_the_relations) {
  BOOST_CHECK_EQUAL(radical_sign(parse("cosh(r)-sinh(r)")), 1);
  BOOST_CHECK_EQUAL(radical_sign(parse("2*exp(r)-exp(2*r)-2")), -1);
  const ex x = parse("x");
  const ex y = parse("y");
  const ex t = parse("t");
  BOOST_CHECK_EQUAL(radical_rank(matrix{{exp(x), exp(2 * x)}, {1, exp(x)}}), 1);
  BOOST_CHECK_EQUAL(radical_rank(matrix{{sin(x), 1 - cos(x)}, {1 + cos(x), sin(x)}}), 1);
  BOOST_CHECK_EQUAL(radical_rank(matrix{{sin(x), 1 + cos(x)}, {1 + cos(x), sin(x)}}), 2);
  const ex turned =
      radical_lsolve(lst{cos(t) * x + sin(t) * y == 1, cos(t) * y == sin(t) * x}, lst{x, y});
  expect_form(turned.op(0).rhs(), "cos(t)");
  expect_form(turned.op(1).rhs(), "sin(t)");
}

BOOST_AUTO_TEST_SUITE_END()
