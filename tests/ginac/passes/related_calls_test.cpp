// What denest makes of radicals among related calls.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(function_relations_suite)

BOOST_AUTO_TEST_CASE(roots_of_exponentials_and_powers) {
  expect_denests_to("sqrt(exp(2*r)+2+exp(-2*r))", "exp(r)+exp(-r)");
  expect_denests_to("(exp(3*r)+3*exp(2*r)+3*exp(r)+1)^(1/3)", "1+exp(r)");
  expect_denests_to("sqrt(p^(2*r)+18*p^r+81)", "p^r+9");
  expect_denests_to("sqrt(4^r+2^(r+1)+1)", "2^r+1");
  expect_denests_to("sqrt(log(4)*log(2))", "sqrt(2)*log(2)");
}

BOOST_AUTO_TEST_CASE(the_answer_is_in_the_functions_of_the_input) {
  expect_denests_to("sqrt(2+2*cos(Pi/8))", "2*cos(Pi/16)");
  expect_denests_to("sqrt(2)*sin(x+Pi/4)-cos(x)", "sin(x)");
  expect_denests_to("sqrt(x)*(sin(y)^2+cos(y)^2)*tan(z)", "sqrt(x)*tan(z)");
}

BOOST_AUTO_TEST_CASE(halves_of_inverse_functions_give_real_roots) {
  expect_denests_to("tan(acos(1/sqrt(5))/2)", "sqrt(5)/2-1/2");
  expect_denests_to("cos(acos(sqrt(5)/3)/2)+sin(acos(sqrt(5)/3)/2)", "sqrt(15)/3");
}

BOOST_AUTO_TEST_CASE(powers_of_one_base_join) {
  expect_denests_to("y^2*(y*x)^(m-2)/z/sqrt(z*x^2)", "(y*x)^m*(z*x^2)^(-3/2)");
  expect_unchanged("y^2*(y*x)^(m+2)*sqrt(z)");
  expect_denests_to("sqrt(x)*x^y", "x^(y+1/2)");
  expect_denests_to("(1+sqrt(2))^x*(sqrt(2)-1)^x", "1");
}

BOOST_AUTO_TEST_CASE(what_has_no_radical_or_no_gain_stays) {
  for (const char* text : {"cos(Pi/8)", "sin(x)^2+cos(x)^2", "sqrt(2)*cos(Pi/8)", "sqrt(exp(2*z))",
                           "sqrt(2)*log(exp(z))", "sqrt(2)*(z^x)^y", "sqrt(2)*sin(x+Pi/4)"}) {
    expect_unchanged(text);
  }
}

BOOST_AUTO_TEST_SUITE_END()
