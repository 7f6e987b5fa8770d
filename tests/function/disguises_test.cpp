// Values of exp, sin, cos and tan that are algebraic.
#include <boost/test/unit_test.hpp>

#include "function/identity.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(disguises_suite)

BOOST_AUTO_TEST_CASE(multiples_of_pi) {
  expect_identity("2*cos(Pi/8)", "sqrt(2+sqrt(2))");
  expect_identity("4*sin(Pi/5)", "sqrt(10-2*sqrt(5))");
  expect_identity("tan(3*Pi/11)+4*sin(2*Pi/11)", "sqrt(11)");
  expect_identity("exp(I*Pi/7)", "(-1)^(1/7)");
  expect_no_identity("2*cos(3*Pi/8)", "sqrt(2+sqrt(2))");
}

BOOST_AUTO_TEST_CASE(gauss_sums) {
  for (const int p : {7, 11, 13, 17, 19, 23, 29}) {
    ex sum;
    for (int k = 0; k < p; ++k) {
      const ex angle = 2 * k * k * Pi / p;
      sum += p % 4 == 1 ? cos(angle) : sin(angle);
    }
    expect_denests_to(sum - root(p), "0");
  }
}

BOOST_AUTO_TEST_CASE(multiples_of_logarithms_and_inverses) {
  expect_identity("cos(atan(3/4)/2)", "3/sqrt(10)");
  expect_denests_to("exp(log(3+2*sqrt(2))/2)", "1+sqrt(2)");
  expect_denests_to("sqrt(26)*exp(I*atan(37/55)/3)", "5+I");
  expect_denests_to("sinh(log(1+sqrt(2)))", "1");
}

BOOST_AUTO_TEST_CASE(inverses_of_such_values) {
  expect_denests_to("atan(2-sqrt(3))", "Pi/12");
  expect_denests_to("asin((sqrt(5)-1)/4)", "Pi/10");
  expect_denests_to("acos(-sqrt(2+sqrt(2+sqrt(2)))/2)", "15*Pi/16");
  expect_denests_to("log((1-I*sqrt(3))/2)", "-I*Pi/3");
}

BOOST_AUTO_TEST_CASE(an_angle_of_huge_order_is_still_an_angle) {
  expect_identity("sin(2*Pi/1000003)", "2*sin(Pi/1000003)*cos(Pi/1000003)");
}

BOOST_AUTO_TEST_SUITE_END()
