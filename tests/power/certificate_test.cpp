// The exact check takes a multiple of the root, and nothing else.
#include "power/certificate.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(certificate_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(a_guess_matters_only_up_to_a_shallower_factor_and_a_monomial) {
  const std::vector<element> roots = independent_roots({2, 3});
  const element alpha = random_element(roots);
  const element gamma = c.atoms.power(alpha, 3);
  for (const element& factor : {element(5), surd_of(2, 2) + 1, roots[0], roots[1]}) {
    check(gamma, 3, certify(c, 2, gamma, times(alpha, factor), 3));
  }
  for (const element& guess : {element(), alpha + 1, times(alpha, roots[0] + 1)}) {
    BOOST_CHECK(!certify(c, 2, gamma, guess, 3));
  }
}

BOOST_AUTO_TEST_SUITE_END()
