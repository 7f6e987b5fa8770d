#include "arith/real_roots.h"

#include <boost/test/unit_test.hpp>

using namespace surd;

BOOST_AUTO_TEST_SUITE(real_roots_suite)

BOOST_AUTO_TEST_CASE(samples_alternate_with_the_roots_in_order) {
  budget limit(1e9);
  // x^2 - 2, x^2 + 1, x^3 - 3*x + 1, and a rational within 10^-11 of sqrt(2).
  auto samples = cell_samples({{-2, 0, 1}, {1, 0, 1}, {1, -3, 0, 1}, {-665857, 470832}}, limit);
  BOOST_REQUIRE_EQUAL(samples.size(), 2U * 6 + 1);
  for (std::size_t i = 1; i < samples.size(); ++i) {
    const ball x = samples[i].enclosure(200, limit);
    BOOST_CHECK_EQUAL((x - samples[i - 1].enclosure(200, limit)).real_sign(), 1);
    ball value(200);
    const univariate& f = samples[i].minimal_polynomial();
    for (std::size_t k = f.size(); k-- > 0;) value = value * x + ball(f[k], 200);
    BOOST_CHECK(value.is_smaller_than_two_to_the(-150));
  }
}

BOOST_AUTO_TEST_SUITE_END()
