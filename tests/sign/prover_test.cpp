// Signs of algebraic functions of several variables.
#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "support/inequalities.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(prover_suite)

BOOST_AUTO_TEST_CASE(linear_assumptions) {
  expect_positive("x", "x+y>0,x-y>0");
  expect_positive("x-4", "x>sqrt(2)*y,y>Pi");
  expect_open("x-1/1000", "x+y>0,x-y>0");
  BOOST_CHECK_EQUAL(radical_sign(parse("x-z"), assuming("x>=y,y>=z,z>=x")), 0);
}

BOOST_AUTO_TEST_CASE(quadratic_forms) {
  expect_denests_to("sqrt((r^2-r*s+s^2)^2)", "r^2-r*s+s^2");
  expect_nonnegative("r^2+s^2+t^2-r*s-s*t-t*r");
  expect_open("r^2+s^2+t^2-r*s-s*t-t*r-1/1000");
  expect_positive("2*y^2+2*z^2-x^2", "x+y>z,y+z>x,x+z>y");
}

BOOST_AUTO_TEST_CASE(eigenvalues_and_norms) {
  expect_positive("r+t-sqrt((r-t)^2+4*s^2)", "r>0,r*t>s^2");
  expect_positive("sqrt(m^2+r^2)*sqrt(m^2+s^2)-r*s");
  expect_nonnegative("sqrt(r^2+s^2)+sqrt(t^2+p^2)-sqrt((r+t)^2+(s+p)^2)");
  expect_nonnegative("p+q+m-3*(p*q*m)^(1/3)");
  expect_open("r+t-sqrt((r-t)^2+4*s^2)", "r>0,t>0");
}

BOOST_AUTO_TEST_CASE(assumptions_that_hold_roots) {
  const char* above_threshold = "sqrt(x)>p+q";
  expect_positive("x^2+p^4+q^4-2*x*p^2-2*x*q^2-2*p^2*q^2", above_threshold);
  expect_positive("x+p^2-q^2-sqrt(x^2+p^4+q^4-2*x*p^2-2*x*q^2-2*p^2*q^2)", above_threshold);
  expect_positive("t-r", "t>sqrt(r^2+s^2)");
}

BOOST_AUTO_TEST_CASE(higher_degrees) {
  expect_nonnegative("r^4*s^2+r^2*s^4-3*r^2*s^2+1");
  expect_nonnegative("r^4+s^4+t^4+p^4-4*r*s*t*p");
  expect_positive("p+q+m-3", "p*q*m>1");
  expect_open("r^4*s^2+r^2*s^4-3*r^2*s^2+999/1000");
}

BOOST_AUTO_TEST_CASE(a_zero_is_not_overlooked) {
  BOOST_CHECK_THROW(radical_sign(parse("(r^2-2)^2+(s-r)^2")), std::domain_error);
  expect_positive("(r*s-1)^2+r^2");
}

BOOST_AUTO_TEST_CASE(borders_and_isolated_points_count) {
  expect_open("x-1/2", "x^2*(x-1)>=y^2");
  expect_open("x*z+y*z+z^2", "x>=0,x*y>=0,z>0");
  BOOST_CHECK_EQUAL(radical_sign(parse("x-1/2"), assuming("x^2*(x-1)>y^2")), 1);
  // The factors take turns to vanish.
  BOOST_CHECK_EQUAL(radical_sign(parse("x^3*z"), assuming("z>2*x,x*z>=0,x*z<=0")), 0);
  // x + 1 is negative on the domain, except where x - 1 is zero.
  BOOST_CHECK_EQUAL(radical_sign(parse("4-3*x-sqrt(3*x^2-3)"), assuming("3-3*x>=sqrt(3*x^2-3)")),
                    1);
}

BOOST_AUTO_TEST_CASE(contradictions_are_found) {
  for (const char* nowhere : {"x+y>1,x<0,y<1", "x^2+y^2<2,x*y>=1", "sqrt(x)>y+1,y>0,x<1"}) {
    BOOST_CHECK_THROW(radical_sign(parse("x"), assuming(nowhere)), std::invalid_argument);
  }
}

BOOST_AUTO_TEST_SUITE_END()
