// Intervals of arguments.
#include "function/arc.h"

#include <boost/test/unit_test.hpp>

#include "support/towers.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(arc_suite)

BOOST_AUTO_TEST_CASE(an_open_end_settles_the_turn) {
  const arc right = arc::open({-1, 2}, {1, 2});
  BOOST_CHECK((right + right).sole_lift(6) == fraction(0));
  BOOST_CHECK(!(right + right).sole_lift(1));
  BOOST_CHECK(arc().sole_lift(-1) == fraction(1));
  BOOST_CHECK((arc() * -1).sole_lift(1) == fraction(-1));
  BOOST_CHECK(!arc::closed(-1, 1).sole_lift(1));
  BOOST_CHECK(!(arc() + arc()).sole_lift(0));
  BOOST_CHECK((arc() + arc() * -1).sole_lift(0) == fraction(0));
}

BOOST_FIXTURE_TEST_CASE(each_axis_and_quadrant_is_told_from_the_others, tower_fixture) {
  const std::vector<std::pair<int, int>> compass{{-1, -1}, {0, -1}, {1, -1}, {1, 0},
                                                 {1, 1},   {0, 1},  {-1, 1}, {-1, 0}};
  for (int k = 0; k < 8; ++k) {
    const element z = root_of_unity({1, 2}).scaled(compass[k].second) + compass[k].first;
    const arc range = argument_of(c, {z});
    for (int j = 0; j < 8; ++j) {
      if (j == k || k % 2 == 0) BOOST_CHECK_EQUAL(range.contains({j - 3, 4}), j == k);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
