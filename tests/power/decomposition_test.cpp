// Whichever method applies must return a true identity, and only for a power.
#include "induction.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(decomposition_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(planted_powers_are_found_and_spoilt_ones_refused) {
  for (const std::vector<element>& field : unnested_fields()) {
    for (const std::int64_t p : {2, 3, 5}) {
      const element gamma = planted(field, p);
      check(gamma, p, decompose(c, gamma, p));
      BOOST_CHECK(!decompose(c, gamma + 1, p));
    }
  }
  BOOST_CHECK(c.refusals_proved);
}

BOOST_AUTO_TEST_CASE(roots_of_unity_may_be_among_the_generators) {
  for (const std::int64_t index : {5, 7, 8}) {
    for (const std::int64_t p : {2, 3}) {
      const element gamma = planted({root_of_unity({1, index})}, p);
      const auto found = decompose(c, gamma, p);
      BOOST_REQUIRE(found);
      BOOST_CHECK(same_digits(gamma, times(found->multiplier.num, c.atoms.power(found->root, p))));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_sum_of_many_nested_roots_is_refused_on_a_small_budget) {
  const element gamma = sum(independent_roots({2, 2, 2, 2, 2})) + 1;
  const budget::allowance small(limit, 3e7);
  for (const std::int64_t p : {2, 3, 5}) BOOST_CHECK(!decompose(c, gamma, p));
  BOOST_CHECK(c.refusals_proved);
}

BOOST_AUTO_TEST_SUITE_END()
