// Real and imaginary parts of elements.
#include "sign/parts.h"

#include <boost/test/unit_test.hpp>

#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(parts_suite)

BOOST_AUTO_TEST_CASE(parts_are_multiplied_out) {
  test_domain d;
  const auto z = parts_of(d.c(), d("(r+I*s)^2+2*(-1)^(1/3)"));
  BOOST_REQUIRE(z);
  BOOST_CHECK(z->real == d("r^2-s^2+1") && z->imaginary == d("2*r*s+sqrt(3)"));
  BOOST_CHECK(!parts_of(d.c(), d("x+I")));
  BOOST_CHECK(signs_by_parts(d.c(), d("r+I*p")) == signs::nonreal);
  BOOST_CHECK(signs_by_parts(d.c(), d("p+I*r")) == signs(signs::positive).either(signs::nonreal));
}

BOOST_AUTO_TEST_CASE(the_right_half_plane_holds_half_of_its_border) {
  test_domain d;
  for (const char* inside : {"p+I*r", "I*p", "r^2+I", "sqrt(x)+2*y^(1/3)"}) {
    BOOST_CHECK_MESSAGE(is_in_right_half_plane(d.c(), d(inside)), inside);
  }
  for (const char* outside : {"-I*p", "r^2-I", "x^(2/3)", "1-sqrt(x)", "sqrt(x)*sqrt(y)"}) {
    BOOST_CHECK_MESSAGE(!is_in_right_half_plane(d.c(), d(outside)), outside);
  }
}

BOOST_AUTO_TEST_CASE(a_root_that_may_lie_on_the_cut_has_no_conjugate) {
  test_domain d;
  BOOST_CHECK(has_conjugate(d.c(), d("sqrt(r+I)")));
  BOOST_CHECK(!has_conjugate(d.c(), d("sqrt(r+I*s)")));
  BOOST_CHECK(!has_conjugate(d.c(), d("x")));
}

BOOST_AUTO_TEST_SUITE_END()
