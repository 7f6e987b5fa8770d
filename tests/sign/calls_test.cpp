// The signs and bounds of elementary functions.
#include <boost/test/unit_test.hpp>
#include <stdexcept>
#include <string>

#include "support/inequalities.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(calls_suite)

BOOST_AUTO_TEST_CASE(functions_with_the_sign_of_their_argument) {
  for (const std::string f : {"sinh", "tanh", "atan", "asinh"}) {
    expect_positive(parse(f + "(x-y)"), "x>y");
    expect_positive(-parse(f + "(x)"), "x<0");
    expect_open(parse(f + "(r)"));
  }
  expect_positive("exp(p)-1");
  expect_positive("1-exp(-p/q)");
  expect_positive("log(x)", "x>1");
  expect_positive("-log(p)", "p<1");
  expect_open("log(p)");
}

BOOST_AUTO_TEST_CASE(sines_and_cosines_on_intervals) {
  expect_positive("sin(p)", "p<Pi");
  expect_positive("-cos(x)", "x>Pi/2,x<3*Pi/2");
  expect_positive("sin(Pi*p/q)", "p<q");
  expect_positive("tan(p)", "p<Pi/2");
  expect_open("sin(p)", "p<22/7");
}

BOOST_AUTO_TEST_CASE(bounds_and_tangents) {
  for (const char* e : {"p-sin(p)", "exp(p)-1-p", "p-log(p)", "log(1+p)-p/(1+p)", "Pi/2-atan(r)",
                        "1-tanh(r)^2", "2+sin(r)*cos(s)"}) {
    expect_positive(e);
  }
  expect_nonnegative("p^2+q^2-2*p*q*cos(r)");
  expect_nonnegative("cosh(r)-1");
  BOOST_CHECK_THROW(radical_sign(parse("1-cos(p)")), std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_complex_argument_gives_no_sign) {
  for (const char* e : {"1+exp(x)", "cosh(x)", "2+sin(x)", "1+log(r)^2"}) expect_open(e);
}

BOOST_AUTO_TEST_CASE(a_symbol_and_its_conjugate) {
  const ex z = parse("z");
  expect_positive(z * conjugate(z) + 1);
  expect_positive(abs(z) - real_part(z) + 1);
  expect_open(z * z + conjugate(z) * conjugate(z));
}

BOOST_AUTO_TEST_SUITE_END()
