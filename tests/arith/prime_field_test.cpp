#include "arith/prime_field.h"

#include <boost/test/unit_test.hpp>

using namespace surd;

BOOST_AUTO_TEST_SUITE(prime_field_suite)

BOOST_AUTO_TEST_CASE(logarithms_turn_products_into_sums) {
  budget limit(1e9);
  for (const ulong after : {10, 1900, 5000, 1000000}) {
    const prime_field field = prime_field::next(after, 12, limit);
    const ulong l = field.size();
    BOOST_CHECK(l > after && l % 12 == 1 && n_is_prime(l));
    for (ulong a = 1; a < 12; ++a) {
      BOOST_CHECK_EQUAL(field.exp(field.log(a) + field.log(7)), 7 * a % l);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
