// Denestings planted in random towers. For more cases, give a first seed and a count:
//
//     test-power -t planted_towers_suite -- 1 10000
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <string>

#include "support/expectations.h"
#include "support/random_tower.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(planted_towers_suite)

namespace {

/// A longer radicand can need a lattice that the default budget does not pay for.
constexpr std::size_t most_characters = 20000;

struct planted {
  ex input;
  int depth;  ///< Of a real form that has the same value.
};

/// The root of a power, which may have a shallower factor, or a quotient that cancels.
planted plant(random_source& random) {
  const int depth = random.pick({1, 2, 2, 2, 2, 3, 3, 3, 4});
  random_tower tower(random, depth);
  const random_tower::polynomial alpha = tower.element(depth);
  const random_tower::polynomial factor = tower.element(random.between(0, depth - 1));
  if (depth > 1 && random.one_in(5)) {
    const ex top = tower.scrambled(tower.product(alpha, factor));
    return {top / tower.scrambled(alpha), depth_of(tower.plain(factor))};
  }
  const int index = depth <= 2 ? random.pick({2, 2, 2, 3, 3, 3, 4, 5}) : random.pick({2, 2, 3});
  random_tower::polynomial gamma = tower.power(alpha, index);
  if (random.one_in(3)) gamma = tower.product(gamma, factor);
  const ex radicand = tower.scrambled(gamma);
  if (to_text(radicand).size() > most_characters) return plant(random);
  return {root(radicand, index), depth};
}

void check(int seed) {
  BOOST_TEST_CONTEXT("seed " << seed) {
    random_source random(seed);
    const auto [input, depth] = plant(random);
    const denest_result report = denest_report(input);
    expect_same_value(input, report.result);
    expect(depth_of(report.result) <= depth, "the planted depth", input, report.result);
    // A small budget makes misses, and a proof must not exclude what the full search found.
    const int budget = 10000 << random.between(0, 8);
    const denest_result hasty = denest_report(input, radical_options().budget(budget));
    for (const denest_result& claim : {report, hasty}) {
      const int least = std::min({depth, report.depth_after, hasty.depth_after});
      expect(claim.status != denest_status::proved || depth_of(claim.result) <= least,
             "no false proof", input, claim.result);
    }
  }
}

int argument(int place, int fallback) {
  const auto& suite = boost::unit_test::framework::master_test_suite();
  return place < suite.argc ? std::stoi(suite.argv[place]) : fallback;
}

}  // namespace

BOOST_AUTO_TEST_CASE(each_is_found_and_no_miss_is_called_proved) {
  const int first = argument(1, 1);
  for (int seed = first; seed < first + argument(2, 100); ++seed) check(seed);
}

BOOST_AUTO_TEST_CASE(a_common_monomial_does_not_enlarge_the_lattice) { check(8520); }

BOOST_AUTO_TEST_CASE(a_radicand_does_not_end_in_the_multipliers_denominator) { check(9513); }

BOOST_AUTO_TEST_SUITE_END()
