// Field elements from their digits.
#include "power/recovery.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(recovery_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(a_root_is_recovered_only_if_it_lies_in_the_field) {
  // The square roots among the generators let real conjugates cut the lattice up.
  for (const std::vector<element>& field :
       {std::vector{surd_of(3, 5)}, {surd_of(2, 2), surd_of(3, 2), surd_of(5, 3)}}) {
    const element alpha = random_element(field);
    const element cube = c.atoms.power(alpha, 3);
    const auto group = monomial_group::of_tower(c.atoms, cube);
    BOOST_CHECK(root_in_field(c, cube, 3, group) == alpha);
    BOOST_CHECK(!root_in_field(c, cube.scaled(7), 3, group));
  }
}

BOOST_AUTO_TEST_CASE(a_nested_root_among_the_roots_of_unity) {
  const element t = nested(surd_of(5, 2).scaled(2) + 5, 2);
  const element ambient = root_of_unity({1, 5});
  const auto found = among_roots_of_unity(c, t.leading().powers, ambient);
  BOOST_REQUIRE(found);
  BOOST_CHECK(c.atoms.depth(found->num) == 1 && same_digits(found->num, t));
  BOOST_CHECK(!among_roots_of_unity(c, t.leading().powers, root_of_unity({1, 7})));
}

BOOST_AUTO_TEST_SUITE_END()
