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
