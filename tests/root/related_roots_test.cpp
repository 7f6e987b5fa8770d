// Roots of symbolic radicands that divide each other.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(related_roots_suite)

BOOST_AUTO_TEST_CASE(a_root_splits_where_the_arguments_add) {
  expect_denests_to("sqrt(1-z^2)-sqrt(1-z)*sqrt(1+z)", "0");
  expect_denests_to("sqrt(1-z^2)/sqrt(1-z)", "sqrt(1+z)");
}

BOOST_AUTO_TEST_CASE(and_nowhere_else) {
  expect_unchanged("sqrt(1-z^2)");
  BOOST_CHECK(radical_is_zero(parse("sqrt(z^2-1)-sqrt(z-1)*sqrt(z+1)")) != radical_answer::yes);
}

BOOST_AUTO_TEST_SUITE_END()
