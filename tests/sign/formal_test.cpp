// radcan's formal signs, which hold at one point of the domain.
#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "support/inequalities.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(formal_suite)

namespace {

void expect_radcan(const formula& input, const char* assumptions, const formula& wanted) {
  expect_form(radcan(input, assuming(assumptions)), wanted);
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_proved_sign_wins) {
  expect_radcan("sqrt(x^2)", "x+y<0,x-y<0", "-x");
  expect_radcan("sqrt(log(x)^2)", "x>0,x<1", "-log(x)");
  expect_radcan("sqrt((x+y-2)^2)", "x^2+y^2<1", "2-x-y");
}

BOOST_AUTO_TEST_CASE(a_domain_that_reaches_far_keeps_the_leading_terms) {
  expect_radcan("sqrt((x-y-5)^2)", "x>0,y>0", "x-y-5");
}

BOOST_AUTO_TEST_CASE(a_sign_that_cannot_be_proved_comes_from_the_domain) {
  expect_radcan("sqrt(x^2)", "exp(x)+x<0", "-x");
  // The domain lies left of -1/2, which the prover does not know.
  expect_radcan("sqrt((2*x+1)^2)", "exp(x)+x<0", "-2*x-1");
}

BOOST_AUTO_TEST_CASE(an_angle_of_real_symbols_has_only_its_true_values) {
  expect_form(radcan(parse("sqrt((atan2(y,x)-4)^2)"), radical_options().real()), "4-atan2(y,x)");
}

BOOST_AUTO_TEST_CASE(leading_signs_hold_wherever_the_domain_has_room_for_them) {
  expect_radcan("sqrt((x-y)^2)", "x<0", "x-y");
  expect_radcan("sqrt(y-x)", "x<0", "I*sqrt(x-y)");
  expect_radcan("sqrt((x^2-2)^2)", "x<0", "x^2-2");
  expect_radcan("1/(x-y+sqrt((x-y)^2))", "x<0", "1/(x-y)/2");
  // No y is both positive and less than x.
  expect_radcan("sqrt((x-y)^2)+3*sqrt(y^2)", "x<0", "4*y-x");
}

BOOST_AUTO_TEST_CASE(open_signs_are_taken_together) {
  const ex input = parse("sqrt(x^2)+3*sqrt(y^2)");
  const region d = given("x*y<0");
  const ex result = radcan(input, d.options);
  BOOST_CHECK(!has_abs(result) && depth_of(result) == 0);
  BOOST_CHECK(std::ranges::any_of(
      d.points, [&](const support::point& at) { return same_value(input, result, at); }));
}

BOOST_AUTO_TEST_SUITE_END()
