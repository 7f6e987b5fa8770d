// A radicand as a product.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(radicand_suite)

BOOST_AUTO_TEST_CASE(contents_and_polynomial_factors_are_split_off) {
  expect_denests_to("sqrt(4*x+4)-2*sqrt(x+1)", "0");
  expect_denests_to("sqrt(p^3+2*p^2+p)-(p+1)*sqrt(p)", "0");
  expect_denests_to("sqrt(3*p^2+2*sqrt(2)*p^2)-p-p*sqrt(2)", "0");
}

BOOST_AUTO_TEST_CASE(a_nested_root_that_all_terms_share_is_split_off) {
  expect_depth("sqrt(3*sqrt(5+sqrt(3))+2*sqrt(2)*sqrt(5+sqrt(3)))", 2);
}

BOOST_AUTO_TEST_CASE(a_common_phase_is_split_off) { expect_depth("sqrt(3*I+2*I*sqrt(2))", 1); }

BOOST_AUTO_TEST_SUITE_END()
