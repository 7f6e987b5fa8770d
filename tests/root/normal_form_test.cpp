// Zeros and rationals in disguise, and denominators.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(normal_form_suite)

BOOST_AUTO_TEST_CASE(a_complex_constant_may_be_rational_in_disguise) {
  expect_denests_to("(2+11*I)^(1/3)+(2-11*I)^(1/3)", "4");
  expect_denests_to("sqrt(1+I)*sqrt(1-I)-sqrt(2)+3", "3");
}

BOOST_AUTO_TEST_CASE(a_hidden_zero_is_not_divided_by) {
  BOOST_CHECK_THROW(denest(parse("1/(sqrt(3+sqrt(2))+sqrt(3-sqrt(2))-sqrt(6+2*sqrt(7)))")),
                    pole_error);
}

BOOST_AUTO_TEST_CASE(a_norm_clears_a_nested_denominator) {
  const ex input = parse("1/(1+sqrt(3+sqrt(2))+2^(1/3))");
  const ex result = rationalize(input);
  expect_same_value(input, result);
  expect(radical_denominators(result).empty(), "no root in a denominator", input, result);
}

BOOST_AUTO_TEST_CASE(a_norm_that_reduces_to_zero_is_no_division_by_zero) {
  expect_depth("sqrt(sqrt(z^2+1)-z)/sqrt(z-sqrt(z^2+1))+sqrt(z)*sqrt(-1/z)", 2);
}

BOOST_AUTO_TEST_SUITE_END()
