// Which factors leave a root.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(root_suite)

BOOST_AUTO_TEST_CASE(factors_of_known_sign_leave) {
  expect_denests_to("sqrt(p^2*x)-p*sqrt(x)", "0");
  expect_denests_to("(-8*p^3)^(1/3)-2*p*(-1)^(1/3)", "0");
}

BOOST_AUTO_TEST_CASE(factors_of_open_sign_stay_together) {
  expect_unchanged("sqrt(x*y)-sqrt(x)*sqrt(y)");
  BOOST_CHECK(radical_is_zero(parse("sqrt(y/x)*sqrt(x)-sqrt(y)")) != radical_answer::yes);
}

BOOST_AUTO_TEST_CASE(a_root_of_a_root_multiplies_the_indices) {
  expect_depth("sqrt(3*sqrt(2))", 1);
  expect_depth("(2*sqrt(1+sqrt(2)))^(1/3)", 2);
}

BOOST_AUTO_TEST_SUITE_END()
