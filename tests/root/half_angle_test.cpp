// Towers of square roots against the roots of unity that they equal.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(half_angle_suite)

namespace {

ex twice_cosine(const numeric& angle) { return pow(ex(-1), angle) + pow(ex(-1), -angle); }

}  // namespace

BOOST_AUTO_TEST_CASE(cosines_and_sines_of_every_halving) {
  for (const auto& [n, text] : {std::pair{4, "sqrt(2)"},
                                {5, "(1+sqrt(5))/2"},
                                {6, "sqrt(3)"},
                                {15, "(sqrt(5)-1+sqrt(30+6*sqrt(5)))/4"}}) {
    ex tower = parse(text);
    numeric angle(1, n);
    for (int level = 0; level < 9; ++level) {
      // Every third step takes the sine, which is the cosine of the complement.
      const bool sine = level % 3 == 2;
      tower = root(sine ? 2 - tower : 2 + tower);
      angle = sine ? (1 - angle) / 2 : angle / 2;
      BOOST_REQUIRE(same_value(tower, twice_cosine(angle)));
      BOOST_CHECK(radical_is_zero(tower - twice_cosine(angle)) == radical_answer::yes);
    }
    BOOST_CHECK(radical_is_zero(tower - twice_cosine(angle) + pow(ex(10), -200)) ==
                radical_answer::no);
  }
}

BOOST_AUTO_TEST_CASE(the_halves_may_be_under_the_roots) {
  ex cosine = root(3) / 2;
  for (int level = 0; level < 5; ++level) cosine = root((1 + cosine) / 2);
  expect_denests_to(2 * cosine - twice_cosine({1, 192}), "0");
}

BOOST_AUTO_TEST_CASE(a_tower_cancels_across_a_fraction_bar) {
  ex tower = root(2);
  for (int level = 0; level < 6; ++level) tower = root(2 + tower);
  expect_denests_to(tower / twice_cosine({1, 256}), "1");
  expect_denests_to(twice_cosine({1, 256}) / tower, "1");
  expect_denests_to((1 + twice_cosine({1, 256})) / (3 + 3 * tower), "1/3");
}

BOOST_AUTO_TEST_SUITE_END()
