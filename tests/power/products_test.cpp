// Products and ratios of roots that do not denest alone.
#include "power/products.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(products_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(a_ratio_is_shallow_exactly_if_the_radicands_differ_by_a_power) {
  const element g = surd_of(2, 2) + 17;
  for (const std::int64_t index : {2, 3, 4, 6}) {
    const element t = nested(g, index);
    const element u = nested(times(g, c.atoms.power(surd_of(3, 2) + 4, index)), index);
    const auto multiple = as_multiple(c, u.leading().powers, t.leading().powers);
    BOOST_REQUIRE(multiple);
    BOOST_CHECK(multiple->is_whole() && multiple->num == times(t, surd_of(3, 2) + 4));
    BOOST_CHECK(!as_multiple(c, nested(g + 2, index).leading().powers, t.leading().powers));
  }
}

BOOST_AUTO_TEST_SUITE_END()
