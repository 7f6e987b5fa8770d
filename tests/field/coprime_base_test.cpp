#include "field/coprime_base.h"

#include <boost/test/unit_test.hpp>

#include "support/towers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(coprime_base_suite, support::tower_fixture)

BOOST_AUTO_TEST_CASE(gcds_split_what_cannot_be_factored) {
  const integer a = pow(integer(2), 521) - 1;
  const integer b = pow(integer(2), 127) - 1;
  const element before = surd_of(a * a * b, 2);
  BOOST_CHECK(before.leading().coefficient.is_one());
  const element after = surd_of(b, 2).scaled(a);
  BOOST_CHECK(c.base.refreshed(before) == after);
}

BOOST_AUTO_TEST_SUITE_END()
