// Squares that show only on the circle or the hyperbola.
#include <boost/test/unit_test.hpp>

#include "function/identity.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(identities_suite)

BOOST_AUTO_TEST_CASE(each_form_of_a_radicand_is_tried) {
  expect_denests_to("sqrt(1+sinh(r)^2)", "cosh(r)");
  expect_denests_to("sqrt(1-sin(r)^2)", "abs(cos(r))");
  expect_denests_to("sqrt(1-cos(r)^2)", "abs(sin(r))");
  expect_denests_to("sqrt(1+sin(2*r))", "abs(sin(r)+cos(r))");
  expect_denests_to("sqrt(p^2*cos(t)^2+p^2*sin(t)^2)", "p");
  expect_denests_to("sqrt(p^2*sin(t)^2*cos(s)^2+p^2*sin(t)^2*sin(s)^2+p^2*cos(t)^2)", "p");
}

BOOST_AUTO_TEST_CASE(half_angles_show_more_squares) {
  expect_denests_to("sqrt(2+2*cosh(r))", "2*cosh(r/2)");
  expect_denests_to("sqrt((1-cos(t))^2+sin(t)^2)", "2*sin(t/2)", between("0", "t", "6"));
  expect_no_identity("sqrt(2+2*cos(r))", "2*cos(r/2)");
}

BOOST_AUTO_TEST_CASE(a_hidden_zero_divisor_is_a_pole) {
  BOOST_CHECK_THROW(radical_sign(parse("1/(sin(r)^2+cos(r)^2-1)")), std::domain_error);
}

BOOST_AUTO_TEST_SUITE_END()
