// Completed squares and the S-lemma.
#include "sign/quadratic.h"

#include <boost/test/unit_test.hpp>

#include "sign/test_domain.h"
#include "support/random.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(quadratic_suite)

BOOST_AUTO_TEST_CASE(squares_give_exactly_the_signs_taken) {
  test_domain d;
  const auto signs_taken = [&](const char* x) { return signs_by_squares(d.c(), d(x)); };
  BOOST_CHECK(signs_taken("r^2-r*s+s^2") == signs::nonnegative);
  BOOST_CHECK(signs_taken("r^2-sqrt(3)*r*s+s^2+s+2") == signs::positive);
  BOOST_CHECK(signs_taken("2*r*s-r^2-s^2-1") == signs::negative);
  BOOST_CHECK(signs_taken("(r-s)^2+t") == signs::real);
  BOOST_CHECK(signs_taken("r*s+t^2") == signs::real);
}

BOOST_AUTO_TEST_CASE(planted_sums_of_squares) {
  random_source random(2);
  for (int trial = 0; trial < 30; ++trial) {
    test_domain d;
    GiNaC::ex form;
    for (int k = random.between(1, 4); k > 0; --k) {
      form += pow(random.nonzero(5) * parse("r") + random.between(-5, 5) * parse("s") +
                      random.between(-5, 5) * parse("t"),
                  2);
    }
    BOOST_CHECK(signs_by_squares(d.c(), d(form)) == signs::nonnegative);
    BOOST_CHECK(signs_by_squares(d.c(), d(1000 * form + 1)) == signs::positive);
    BOOST_CHECK(signs_by_squares(d.c(), d(1000 * form - 1)) == signs::real);
  }
}

BOOST_AUTO_TEST_CASE(a_plane_that_touches_a_ball) {
  test_domain d;
  const auto signs_given = [&](const char* x, const char* ball) {
    return signs_by_pencil(d.c(), d(x), d.conditions(ball)[0]);
  };
  BOOST_CHECK(signs_given("sqrt(3)-r-s-t", "r^2+s^2+t^2<1") == signs::positive);
  BOOST_CHECK(signs_given("r+s+t-sqrt(3)", "r^2+s^2+t^2<=1") == signs::nonpositive);
  BOOST_CHECK(!signs_given("1732/1000-r-s-t", "r^2+s^2+t^2<1").is_one_sided());
}

BOOST_AUTO_TEST_SUITE_END()
