// The branch on which a decomposition gives the principal root.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(recombination_suite)

BOOST_AUTO_TEST_CASE(a_constant_gets_the_principal_root) {
  expect_denests_to("sqrt(3-2*sqrt(2))", "sqrt(2)-1");
  expect_depth("(7-5*sqrt(2))^(1/3)", 1);
  expect_depth("(-17-12*sqrt(2))^(1/4)", 1);
}

BOOST_AUTO_TEST_CASE(a_function_needs_the_sign_of_its_root) {
  const ex x = parse("x");
  expect_denests_to("sqrt(x+1-2*sqrt(x))", "sqrt(x)-1", where({x > 1}));
  expect_denests_to("sqrt(x+1-2*sqrt(x))", "1-sqrt(x)", where({x > 0, x < 1}));
  expect_depth("sqrt(x+1-2*sqrt(x))", 2);
}

BOOST_AUTO_TEST_CASE(a_root_in_the_right_half_plane_is_principal) {
  expect_denests_to("sqrt(x+1+2*sqrt(x))", "1+sqrt(x)");
}

BOOST_AUTO_TEST_SUITE_END()
