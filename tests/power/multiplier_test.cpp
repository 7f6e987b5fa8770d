// The multiplier's equations are solvable exactly for a power.
#include "power/multiplier.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(multiplier_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(planted_powers_are_found_and_spoilt_ones_refuted) {
  for (const std::vector<element>& field : unnested_fields()) {
    for (const std::int64_t p : {2, 3, 5}) {
      const element gamma = planted(field, p);
      check(gamma, p, by_multiplier(c, gamma, p, false).found);
      BOOST_CHECK(by_multiplier(c, gamma + 1, p, false).refuted);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
