// Products of roots of complex radicands.
#include <boost/test/unit_test.hpp>

#include "support/inequalities.h"
#include "support/random.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(arguments_suite)

namespace {

/// denest() keeps the value wherever the symbols are small Gaussian integers, which lie on cuts.
void expect_right_on_grid(const ex& input) {
  const ex result = denest(input);
  for (const int a : {-3, -2, 0, 2, 3}) {
    for (const int b : {-2, 0, 2}) {
      const point at{{"z", a + b * I}, {"r", a}, {"s", b}};
      if (is_defined(input, at)) expect(same_value(input, result, at), "the value", input, result);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(radicands_with_a_nonnegative_combination) {
  expect_denests_to("sqrt(1-z)*sqrt(1+z)", "sqrt(1-z^2)");
  expect_denests_to("sqrt(1-z^2)/sqrt(1-z)", "sqrt(1+z)");
  expect_denests_to("(1-z)^(1/3)*(1+z)^(1/3)-(1-z^2)^(1/3)", "0");
  expect_denests_to("sqrt(1-p*z)*sqrt(1+q*z)-sqrt((1-p*z)*(1+q*z))", "0");
  expect_denests_to("sqrt(z/(z+1))*sqrt(z+1)", "sqrt(z)");
}

BOOST_AUTO_TEST_CASE(the_right_half_plane) {
  expect_denests_to("sqrt(p^2+2*I*p-1)", "p+I");
  expect_denests_to("sqrt(x^2+2*I*x-1)", "-x-I", given("x<0"));
  expect_denests_to("sqrt(p+I)*sqrt(p-I)", "sqrt(p^2+1)");
  expect_denests_to("sqrt(z+2*sqrt(z)+1)", "1+sqrt(z)");
  expect_denests_to("(x^3+3*I*x^2-3*x-I)^(1/3)", "x+I", given("x>1"));
}

BOOST_AUTO_TEST_CASE(arguments_that_spill_over_keep_their_roots) {
  for (const char* input : {"sqrt(z-1)*sqrt(z+1)-sqrt(z^2-1)", "sqrt(r^2+2*I*r-1)-r-I",
                            "sqrt(r+I*s)*sqrt(r-I*s)-sqrt(r^2+s^2)", "((p+I)^3)^(1/3)-p-I"}) {
    BOOST_CHECK_MESSAGE(!expect_depth(input, 2).is_zero(), input);
  }
}

BOOST_AUTO_TEST_CASE(random_products_and_quotients_keep_their_value_on_the_cuts) {
  random_source random(3);
  for (int trial = 0; trial < 120; ++trial) {
    const ex u = parse(random.pick({"z", "I*z", "z^2", "r+I*s", "r+I", "I*r", "sqrt(z)"}));
    const ex f = random.between(-2, 2) + random.nonzero(2) * u;
    const ex g = random.between(-2, 2) + random.nonzero(2) * u;
    const int index = random.between(2, 3);
    expect_right_on_grid(root(f, index) * root(g, index) - root((f * g).expand(), index));
    expect_right_on_grid(root(f / g, index) * root(g, index));
  }
}

BOOST_AUTO_TEST_SUITE_END()
