// Comparing two values of a function by their arguments.
#include <boost/test/unit_test.hpp>

#include "support/inequalities.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(monotone_suite)

BOOST_AUTO_TEST_CASE(exponentials_and_powers) {
  expect_positive("exp(x)-exp(y)", "x>y");
  expect_positive("3^p-2^p");
  expect_positive("p^m-q^m", "p>q");
  expect_positive("exp(x)-2", "x>7/10");
  expect_open("exp(x)-2", "x>69/100");
  expect_open("p^r-q^r", "p>q");
}

BOOST_AUTO_TEST_CASE(logarithms) {
  expect_positive("log(p)-log(q)", "p>q");
  expect_positive("log(log(x))", "x>3");
  expect_positive("log(p+sqrt(p^2+1))");
  expect_nonnegative("(p-1)*log(p)");
  expect_open("log(x)-1", "x>2718/1000");
}

BOOST_AUTO_TEST_CASE(other_monotone_functions) {
  expect_positive("tanh(x)-tanh(y)", "x>y");
  expect_positive("atan(x)-Pi/4", "x>1");
  expect_positive("tan(x)-sqrt(3)", "x>Pi/3,x<Pi/2");
  expect_positive("cosh(x)-cosh(y)", "x^2>y^2");
  expect_nonnegative("r*sinh(r)");
  expect_open("cosh(x)-cosh(y)", "x>y");
}

BOOST_AUTO_TEST_CASE(sines_and_cosines_in_any_period) {
  expect_positive("2*sin(x)-1", "x>Pi/6,x<5*Pi/6");
  expect_positive("2*cos(x)-1", "x>5*Pi/3,x<7*Pi/3");
  expect_positive("sqrt(2)*sin(x)-1", "x>Pi/4,x<3*Pi/4");
  expect_positive("sin(x)+cos(x)", "4*x+Pi>0,x<3*Pi/4");
  expect_positive("sin(x)-sqrt(3)*cos(x)", "x>Pi/3,x<4*Pi/3");
  expect_positive("cos(p)+cos(q)", "p+q<Pi");
  expect_open("2*sin(x)-1", "x>Pi/6,x<262/100");
  expect_open("sin(x)+cos(x)", "x>0,x<236/100");
}

BOOST_AUTO_TEST_CASE(an_assumption_on_a_value_bounds_the_argument) {
  expect_positive("x", "exp(x)>2");
  expect_positive("x-2", "log(x)>1");
  expect_positive("2-p", "p<Pi,cos(p)>1/2");
  expect_open("2-p", "cos(p)>1/2");
}

BOOST_AUTO_TEST_SUITE_END()
