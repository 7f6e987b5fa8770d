// Needless factors leave the root.
#include "power/lean_root.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(lean_root_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(a_shallower_factor_and_a_monomial_move_to_the_multiplier) {
  const std::vector<element> roots = independent_roots({2, 3, 2, 2, 2});
  const element alpha = sum(roots) + 4;
  const element gamma = c.atoms.power(alpha, 2);
  const element swollen = times(times(alpha, roots[1]), surd_of(3, 2) + 5);
  const decomposition lean = with_lean_root(c, gamma, certify(c, 2, gamma, swollen, 2).value(), 2);
  check(gamma, 2, lean);
  BOOST_CHECK_EQUAL(lean.root.size(), alpha.size());
}

BOOST_AUTO_TEST_SUITE_END()
