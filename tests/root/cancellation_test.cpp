// Lowest terms in the field of algebraic functions.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/length.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(cancellation_suite)

BOOST_AUTO_TEST_CASE(a_radicand_that_is_linear_in_a_variable) {
  const ex input = parse("(x+sqrt(x))/(1+sqrt(x))");
  expect_denests_to(input, "sqrt(x)");
  expect_form(radcan(input), "sqrt(x)");
  expect_denests_to("(x-y)/(x^(1/3)-y^(1/3))/(x^(2/3)+x^(1/3)*y^(1/3)+y^(2/3))", "1");
}

BOOST_AUTO_TEST_CASE(a_factor_that_only_the_norm_shows) {
  expect_denests_to("(x^2+1+x*sqrt(x^2+1))/(x+sqrt(x^2+1))", "sqrt(x^2+1)");
  expect_denests_to("(x+sqrt(x^2+1))*(sqrt(x^2+1)-x)", "1");
}

BOOST_AUTO_TEST_CASE(no_pole_comes_in) {
  const ex result = expect_depth("1/(1+sqrt(x))+1/(2+sqrt(x))", 1);
  for (const int x : {1, 4}) BOOST_CHECK(is_defined(result, {{"x", x}}));
}

BOOST_AUTO_TEST_CASE(a_divisor_of_zero_is_no_common_factor) {
  for (const char* text : {"(1+sqrt(5)+y^3*sqrt(x^4))/(1+sqrt(5)+y^3*x^2)",
                           "(1+sqrt(y)+sqrt(x^2)*y^2)/(1+sqrt(y)-x*y^2)",
                           "(1+sqrt(y)+sqrt(x^2)*y^2)/(1+sqrt(y)+x*y^2)",
                           "(1+sqrt(3)+x^2*sqrt(x)*sqrt(y))/(1+sqrt(3)+x^2*sqrt(x*y))"}) {
    const ex input = parse(text);
    const ex result = denest(input);
    for (const ex& x : exvector{3, -3, 2 * I}) {
      BOOST_CHECK(same_value(input, result, {{"x", ex_to<numeric>(x)}, {"y", -2}}));
    }
  }
  const ex constant = parse("(sqrt(5)-2+sqrt(exp(6+8*I)))/(sqrt(5)-2+exp(3+4*I))");
  expect_same_value(constant, radcan(constant));
}

BOOST_AUTO_TEST_CASE(a_norm_that_only_calls_or_the_domain_make_zero_is_no_denominator) {
  const ex sines = parse("1/(sin(x)+sqrt(1-cos(x)^2))");
  BOOST_CHECK(same_value(sines, rationalize(sines), {{"x", 1}}));
  const ex constant = parse("1/(2*cos(Pi/8)+sqrt(2+sqrt(2)))");
  expect_same_value(constant, rationalize(constant));
  const ex roots = parse("1/(sqrt(x)+sqrt(y))");
  const radical_options diagonal =
      radical_options().assume(parse("x") <= parse("y")).assume(parse("x") >= parse("y"));
  BOOST_CHECK(same_value(roots, rationalize(roots, diagonal), {{"x", 2}, {"y", 2}}));
}

BOOST_AUTO_TEST_CASE(planted_common_factors_cancel) {
  random_source random(12);
  for (int trial = 0; trial < 30; ++trial) {
    const ex t =
        root(random.pick<ex>({parse("x"), parse("2*x+6"), parse("x^2+1"), parse("x*y+1")}));
    const auto binomial = [&](int shift) {
      const ex free = random.pick<ex>({1, parse("x"), parse("y")});
      return shift + free + random.nonzero(3) * t;
    };
    const ex common = binomial(1);
    const ex above = binomial(5);
    const ex below = binomial(9);
    const ex input = multiplied_out(common, above) / multiplied_out(common, below);
    const ex result = expect_depth(input, 1);
    expect(leaves_of(result) <= leaves_of(above / below) + 2, "cancelled", input, result);
  }
}

BOOST_AUTO_TEST_SUITE_END()
