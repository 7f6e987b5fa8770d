// Sines between multiples of Pi, and the angles that have a name.
#include "sign/angles.h"

#include <boost/test/unit_test.hpp>
#include <string>

#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(angles_suite)

BOOST_AUTO_TEST_CASE(a_sine_has_the_sign_of_its_arch) {
  for (int k = -3; k <= 3; ++k) {
    const std::string low = "x-(" + std::to_string(k) + ")*Pi";
    test_domain open(low + ">0," + low + "<Pi");
    const signs sign = signs::of(k % 2 == 0 ? 1 : -1);
    BOOST_CHECK(sine_signs(open.c(), {open("x")}) == sign);
    test_domain closed(low + ">=0," + low + "<Pi");
    BOOST_CHECK(sine_signs(closed.c(), {closed("x")}) == sign.either(signs::zero));
    test_domain wide(low + ">0," + low + "<22/7");
    BOOST_CHECK(sine_signs(wide.c(), {wide("x")}) == signs::real);
  }
}

BOOST_AUTO_TEST_CASE(a_polynomial_stands_in_for_a_sine_past_its_zeros) {
  test_domain d("x>-1/100,x<Pi+1/100");
  BOOST_CHECK(with_sign_of_sine(d.c(), {d("x")}) == quotient{d("x*(Pi-x)")});
  test_domain wide("x>0,x<10");
  BOOST_CHECK(!with_sign_of_sine(wide.c(), {wide("x")}));
}

BOOST_AUTO_TEST_CASE(multiples_of_a_twelfth_of_pi_are_recognized) {
  test_domain d;
  BOOST_CHECK(value_of_call(d.c(), "acos", {d("-sqrt(2)/2")}) == pi_times(d.c(), {3, 4}));
  BOOST_CHECK(value_of_call(d.c(), "atan", {d("sqrt(3)-2")}) == pi_times(d.c(), {-1, 12}));
  BOOST_CHECK(value_of_call(d.c(), "acos", {d("707/1000")}) == quotient{d("acos(707/1000)")});
}

BOOST_AUTO_TEST_SUITE_END()
