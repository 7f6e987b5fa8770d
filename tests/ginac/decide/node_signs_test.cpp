// abs, conjugate, real_part, imag_part, csgn and step in denest's input.
#include <boost/test/unit_test.hpp>

#include "support/inequalities.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(sign_calls_suite)

BOOST_AUTO_TEST_CASE(a_proved_sign_removes_the_call) {
  expect_denests_to("abs(sqrt(r^2+1)-r)", "sqrt(r^2+1)-r");
  expect_denests_to("csgn(1-sqrt(2))", "-1");
  expect_denests_to("abs(x)", "x", given("x>0"));
  expect_denests_to("step(x-y)+csgn(y-x)+abs(y-x)", "x-y", given("x>y"));
  expect_denests_to("sin(abs(x))", "sin(x)", given("x>0"));
}

BOOST_AUTO_TEST_CASE(proved_reality_removes_the_call) {
  const ex x = parse("x");
  expect_denests_to(conjugate(root(x) + I), "sqrt(x)-I", given("x>0"));
  expect_denests_to(conjugate(log(x)), "log(x)", given("x>0"));
  expect_denests_to(real_part(x) + imag_part(x), "x", given("x>0"));
}

BOOST_AUTO_TEST_CASE(an_open_sign_keeps_the_call) {
  for (const char* input : {"abs(r)", "csgn(r)", "step(p-q)", "conjugate(x)", "abs(x^2+1)"}) {
    expect_unchanged(input);
  }
  expect_form(denest(parse("csgn(x)"), assuming("x>=0")), "csgn(x)");
}

BOOST_AUTO_TEST_CASE(the_argument_keeps_its_spelling) {
  expect_nonnegative("(r+t)^2-4*(r*t-s^2)");
  expect_nonnegative("p/(q+m)+q/(p+m)+m/(p+q)-3/2");
  expect_form(denest(parse("abs((x-y)^1001)"), assuming("x>y")), "(x-y)^1001");
  BOOST_CHECK_EQUAL(radical_sign(parse("(y-x)^1001*(r^2-r+1)^500"), assuming("x>y")), -1);
}

BOOST_AUTO_TEST_CASE(quotients_and_related_calls) {
  expect_nonnegative("atan(r)/r");
  expect_nonnegative("cosh(r)-sinh(r)");
}

BOOST_AUTO_TEST_CASE(a_hidden_pole_has_no_sign) {
  BOOST_CHECK_THROW(radical_sign(parse("p/(sqrt(8)-2*sqrt(2))^2")), pole_error);
}

BOOST_AUTO_TEST_SUITE_END()
