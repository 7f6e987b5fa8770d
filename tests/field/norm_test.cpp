#include "field/norm.h"

#include <boost/test/unit_test.hpp>

#include "support/towers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(norm_suite, support::tower_fixture)

BOOST_AUTO_TEST_CASE(the_cofactor_removes_every_radical) {
  const element nested(monomial{{c.atoms.adjoin(surd_of(2, 2) + 1, signs::positive), {1, 3}}});
  for (const std::vector<element>& generators : {std::vector{surd_of(6, 2), surd_of(10, 4)},
                                                 {surd_of(2, 5), surd_of(3, 3)},
                                                 {nested, root_of_unity({1, 2})}}) {
    const element x = random_element(generators);
    const auto [cofactor, norm] = norm_of(c.atoms, x);
    BOOST_CHECK(norm.is_rational() && !norm.is_zero());
    BOOST_CHECK(times(x, cofactor) == norm);
  }
}

BOOST_AUTO_TEST_CASE(a_hidden_relation_does_not_make_the_norm_zero) {
  // The atom is 1 + sqrt(2) in disguise, so x has a conjugate that is zero.
  const element unit = surd_of(2, 2) + 1;
  const element x =
      unit + element(monomial{{c.atoms.adjoin(times(unit, unit), signs::positive), {1, 2}}});
  const auto [cofactor, norm] = norm_of(c.atoms, x);
  BOOST_CHECK(norm.is_rational() && !norm.is_zero());
  BOOST_CHECK(same_digits(times(x, cofactor), norm));
}

BOOST_AUTO_TEST_SUITE_END()
