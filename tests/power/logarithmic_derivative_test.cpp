// Roots over function fields.
#include "power/logarithmic_derivative.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(logarithmic_derivative_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(planted_powers_are_found_and_spoilt_ones_refused) {
  const element x = variable(2);
  const element y = variable(3);
  for (const element& alpha : {nested(x, 2) + y + 1, nested(x + y, 3) + times(x, surd_of(2, 2)) + 3,
                               times(nested(x + 1, 2), y) + nested(y, 2) + 2}) {
    for (const std::int64_t p : {3, 5}) {
      const element gamma = times(x + 7, c.atoms.power(alpha, p));
      check(gamma, p, by_logarithmic_derivative(c, gamma, p));
      BOOST_CHECK(!by_logarithmic_derivative(c, gamma + 1, p));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
