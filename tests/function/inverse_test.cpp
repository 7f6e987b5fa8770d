// The inverse functions as logarithms, on their cuts too.
#include <boost/test/unit_test.hpp>

#include "function/identity.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(inverse_suite)

BOOST_AUTO_TEST_CASE(the_formulas_hold_everywhere) {
  expect_identity("asinh(x)", "log(x+sqrt(x^2+1))");
  expect_identity("acosh(x)", "log(x+sqrt(x-1)*sqrt(x+1))");
  expect_identity("2*atanh(x)", "log(1+x)-log(1-x)");
  expect_identity("asin(x)+acos(x)", "Pi/2");
  expect_identity("I*asin(x)", "asinh(I*x)");
  expect_identity("sin(2*atan(x))", "2*x/(1+x^2)");
  expect_identity("cos(3*acos(x))", "4*x^3-3*x");
}

BOOST_AUTO_TEST_CASE(others_hold_on_a_part_of_the_line) {
  const region inside = between("-1", "r", "1");
  for (const auto& [left, right] : {std::pair{"2*atan(r)", "atan(2*r/(1-r^2))"},
                                    {"atan(tan(r))", "r"},
                                    {"asin(sin(r))", "r"},
                                    {"2*atanh(r)", "log((1+r)/(1-r))"}}) {
    expect_identity(left, right, inside);
    expect_no_identity(left, right);
  }
  expect_identity("atan(p)+atan(1/p)", "Pi/2");
  expect_no_identity("atan(r)+atan(1/r)", "Pi/2");
  expect_identity("atan2(r,p)", "atan(r/p)");
  expect_no_identity("atan2(r,s)", "atan(r/s)");
  expect_no_identity("acosh(r)", "log(r+sqrt(r^2-1))");
}

BOOST_AUTO_TEST_SUITE_END()
