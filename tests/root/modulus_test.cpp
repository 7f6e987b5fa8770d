// Even roots of the squares of real elements.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(modulus_suite)

BOOST_AUTO_TEST_CASE(an_open_sign_gives_a_modulus) {
  expect_denests_to("sqrt(r^2-2*r+1)-abs(r-1)", "0");
  const ex result = expect_depth("sqrt(p+1-2*sqrt(p))", 1);
  expect(has_abs(result), "a modulus", parse("sqrt(p+1-2*sqrt(p))"), result);
}

BOOST_AUTO_TEST_CASE(its_even_powers_are_plain) {
  expect_denests_to("sqrt(r^2-2*r+1)*abs(r-1)-(r-1)^2", "0");
}

BOOST_AUTO_TEST_CASE(a_complex_element_has_none) { expect_unchanged("sqrt(x^2)-abs(x)"); }

BOOST_AUTO_TEST_SUITE_END()
