#include "arith/modular_system.h"

#include <boost/test/unit_test.hpp>

using namespace surd;

BOOST_AUTO_TEST_SUITE(modular_system_suite)

BOOST_AUTO_TEST_CASE(a_system_is_solved_or_refuted) {
  modular_system system(5, 2);
  BOOST_CHECK(system.add({1, 2, 3}) == modular_system::effect::new_pivot);
  BOOST_CHECK(system.add({2, 4, 1}) == modular_system::effect::redundant);
  BOOST_CHECK(system.add({2, 4, 2}) == modular_system::effect::inconsistent);
  BOOST_CHECK(system.add({1, 1, 4}) == modular_system::effect::new_pivot);
  BOOST_CHECK(system.solution() == std::vector<ulong>({0, 4}));
}

BOOST_AUTO_TEST_SUITE_END()
