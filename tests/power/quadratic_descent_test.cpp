// Squares by norms, which may bring in new surds.
#include "power/quadratic_descent.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(quadratic_descent_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(planted_squares_are_found_and_spoilt_ones_refused) {
  for (const std::vector<element>& field :
       {std::vector{surd_of(6, 2), surd_of(10, 2), surd_of(7, 2)},
        {surd_of(2, 4), surd_of(3, 3)},
        independent_roots({2, 2}),
        independent_roots({4})}) {
    const element gamma = planted(field, 2);
    const int depth = c.atoms.depth(gamma);
    const periods box = periods_of(c.atoms, gamma, depth);
    check(gamma, 2, by_quadratic_descent(c, depth, gamma, box));
    BOOST_CHECK(!by_quadratic_descent(c, depth, gamma + 1, box));
  }
}

BOOST_AUTO_TEST_CASE(a_new_surd_in_a_large_tower) {
  // The norm of a + t is 7, and the tower does not hold its root.
  const element a = surd_of(11, 2) + 9;
  const element t = nested(times(a, a) - 7, 2);
  const element gamma = times(a + t, c.atoms.power(sum(independent_roots({2, 2})) + 1, 2));
  check(gamma, 2, by_quadratic_descent(c, 2, gamma, periods_of(c.atoms, gamma, 2)));
}

BOOST_AUTO_TEST_SUITE_END()
