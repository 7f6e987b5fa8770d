#include "field/enclosure.h"

#include <boost/test/unit_test.hpp>

#include "support/towers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(enclosure_suite, support::tower_fixture)

BOOST_AUTO_TEST_CASE(the_separation_bound_tells_zero_from_tiny) {
  const element alpha = surd_of(2, 2) + surd_of(3, 2);
  const auto root_less_alpha = [&](const element& radicand) {
    return element(monomial{{c.atoms.adjoin(radicand, signs::positive), {1, 2}}}) -
           alpha.scaled(pow(integer(10), 200));
  };
  const element square = times(alpha, alpha).scaled(pow(integer(10), 400));
  BOOST_CHECK(!c.numbers.nonzero(root_less_alpha(square)));
  BOOST_CHECK_EQUAL(c.numbers.nonzero(root_less_alpha(square - 1)).value().real_sign(), -1);
}

BOOST_AUTO_TEST_SUITE_END()
