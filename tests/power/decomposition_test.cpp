// Each method is given a planted power and must return a true identity.

#include <boost/test/unit_test.hpp>

#include "induction.h"
#include "power/characters.h"
#include "power/conjugate_ratio.h"
#include "power/lone_generator.h"
#include "power/multiplier.h"
#include "support/towers.h"

using namespace surd;

namespace {

struct planting : support::tower_fixture {
  element planted(const std::vector<element>& generators, std::int64_t p) {
    const element& b = generators[random.between(0, static_cast<int>(generators.size()) - 1)];
    return reduce(c, times(b.scaled(6), c.atoms.power(random_element(generators), p))).num;
  }

  void check(const element& gamma, std::int64_t p, const std::optional<decomposition>& found) {
    BOOST_REQUIRE(found);
    const auto& [b, alpha] = *found;
    BOOST_CHECK_EQUAL(c.atoms.components_at(c.atoms.depth(gamma), b.num).size(), 1U);
    BOOST_CHECK(same_digits(times(gamma, b.den), times(b.num, c.atoms.power(alpha, p))));
  }

  std::vector<std::vector<element>> fields() {
    return {{surd_of(7, 2)},
            {surd_of(6, 2), surd_of(10, 2), surd_of(7, 2)},
            {surd_of(12, 3), surd_of(5, 3)},
            {surd_of(2, 4), surd_of(3, 3)},
            {surd_of(3, 5)},
            {root_of_unity({1, 2}), surd_of(5, 3)}};
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(decomposition_suite, planting)

BOOST_AUTO_TEST_CASE(planted_powers_are_found_and_spoilt_ones_refused) {
  for (const std::vector<element>& field : fields()) {
    for (const std::int64_t p : {2, 3, 5}) {
      const element gamma = planted(field, p);
      BOOST_CHECK(!is_obstructed(c, gamma, p));
      check(gamma, p, decompose(c, gamma, p));
      check(gamma, p, by_multiplier(c, gamma, p).found);
      BOOST_CHECK(is_obstructed(c, gamma + 1, p));
      BOOST_CHECK(by_multiplier(c, gamma + 1, p).refuted);
    }
  }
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

BOOST_AUTO_TEST_CASE(a_lone_generator_needs_no_basis_of_the_field) {
  for (const std::int64_t index : {2, 3}) {
    element alpha = 1;
    for (ulong q = 2; q < 50; q = n_nextprime(q, 1)) {
      alpha = alpha + surd_of(static_cast<slong>(q), index).scaled(random.nonzero(5));
    }
    for (std::int64_t p = 2; p <= index; ++p) {
      const element gamma = times(surd_of(6, index), c.atoms.power(alpha, p));
      check(gamma, p, by_lone_generator(c, 1, gamma, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(conjugates_find_a_multiplier_that_cannot_be_factored) {
  const integer a = pow(integer(2), 89) - 1;
  const integer b = pow(integer(2), 107) - 1;
  const element theta = surd_of(a * b, 3);
  const element gamma = c.atoms.power(theta + times(theta, theta) + a, 3).primitive_part();
  check(gamma, 3, by_conjugate_ratio(c, 1, gamma, 3, periods_of(c.atoms, gamma)));
}

BOOST_AUTO_TEST_SUITE_END()
