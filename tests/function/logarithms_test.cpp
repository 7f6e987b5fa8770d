// Logarithms split over positive factors, and over no others.
#include <boost/test/unit_test.hpp>

#include "function/identity.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(logarithms_suite)

BOOST_AUTO_TEST_CASE(positive_factors_leave) {
  expect_identity("log(12*x)", "log(3*x)+2*log(2)");
  expect_identity("log(p^2*x+p*x)", "log(p)+log(p+1)+log(x)");
  expect_identity("log((1+sqrt(2))*sqrt(r))", "asinh(1)+log(r)/2");
  expect_identity("log(-p)", "log(p)+I*Pi");
  expect_identity("log(r^4)", "2*log(r^2)");
  expect_identity("log(exp(r)*p^s)", "r+s*log(p)");
  expect_identity("log(p*sqrt(x))", "log(p)+log(x)/2");
}

BOOST_AUTO_TEST_CASE(factors_of_open_sign_stay) {
  expect_no_identity("log(r*s)", "log(r)+log(s)");
  expect_no_identity("log(r^2)", "2*log(r)");
  expect_no_identity("log(1/r)", "-log(r)");
  expect_no_identity("log(-r)", "log(r)+I*Pi");
  expect_no_identity("log(exp(x))", "x");
}

BOOST_AUTO_TEST_CASE(large_integers_need_no_factoring) {
  const ex a = pow(ex(2), 127) - 1;
  const ex b = pow(ex(2), 521) - 1;
  expect_identity(log(a * a * b) + log(a * b * b), 3 * log(a * b));
}

BOOST_AUTO_TEST_SUITE_END()
