// Zeros, conjugates and branches of constants.
#include "sign/sign.h"

#include <boost/test/unit_test.hpp>

#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(sign_suite)

BOOST_AUTO_TEST_CASE(constants_have_exact_signs) {
  test_domain d;
  BOOST_CHECK(signs_of(d.c(), d("(1+2*I)^(1/3)+(1-2*I)^(1/3)")) == signs::positive);
  BOOST_CHECK(signs_of(d.c(), d("(1+2*I)^(1/3)-(1-2*I)^(1/3)")) == signs::nonreal);
  BOOST_CHECK(signs_of(d.c(), d("sqrt(2)+sqrt(3)-Pi")) == signs::positive);
  BOOST_CHECK(vanishes(d.c(), d("sqrt(2+sqrt(2))*sqrt(2-sqrt(2))-sqrt(2)")));
  BOOST_CHECK(!vanishes(d.c(), d("sqrt(10^80+1)-10^40")));
}

BOOST_AUTO_TEST_CASE(a_conjugate_enters_the_roots) {
  test_domain d;
  const quotient mirror = conjugate(d.c(), d("I+(1+2*I)^(1/3)"));
  BOOST_CHECK(vanishes(d.c(), mirror.num - d.c().atoms.multiply(mirror.den, d("(1-2*I)^(1/3)-I"))));
}

BOOST_AUTO_TEST_CASE(what_vanishes_on_a_region_is_not_regular) {
  test_domain d("x>=y,x<=y");
  BOOST_CHECK(is_regular(d.c(), d("r+sqrt(r^2+1)")));
  BOOST_CHECK(!is_regular(d.c(), d("r+sqrt(r^2)")));
  BOOST_CHECK(!is_regular(d.c(), d("x-y")));
}

BOOST_AUTO_TEST_SUITE_END()
