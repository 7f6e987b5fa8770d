// Relations among many roots, by linear algebra on their characters.
#include "power/dependence.h"

#include "field/norm.h"
#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(dependence_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(every_product_under_one_sign_is_taken_apart) {
  for (const std::int64_t index : {2, 3, 4, 6}) {
    const std::vector<element> roots = independent_roots(std::vector(4, index));
    element x = sum(roots);
    for (std::size_t i = 0; i < roots.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        x = x + nested(c.atoms.power(times(roots[i], roots[j]), index), index);
      }
    }
    element y = x;
    for (const substitution& rule : dependent_roots(c, x, 2)) y = substituted(c, y, rule).num;
    BOOST_CHECK(same_digits(x, y));
    BOOST_CHECK_EQUAL(periods_of(c.atoms, y, 2).size(), roots.size());
  }
}

BOOST_AUTO_TEST_CASE(a_relation_between_powers_of_two_roots_lowers_one_index) {
  const element g = surd_of(2, 2) + 17;
  const element x = nested(g, 4) + nested(times(g, c.atoms.power(g + 2, 2)), 4) + 1;
  const quotient y = over_independent_atoms(c, x);
  BOOST_CHECK(same_digits(times(x, y.den), y.num));
  BOOST_CHECK_EQUAL(degree_bound(periods_of(c.atoms, y.num, 2)), 8);
}

BOOST_AUTO_TEST_CASE(characters_keep_the_relations_below_the_top) {
  const std::vector<element> roots = independent_roots({2, 2});
  const element product = times(roots[0], roots[1]);
  const element joined = nested(times(product, product), 2);
  const element top = nested(roots[0] + 5, 3);
  const element gamma = c.atoms.power(top + product, 3) + times(top, joined - product);
  BOOST_CHECK(by_characters(c, gamma, 3) == verdict::obstructed);
  BOOST_CHECK(screen(c, gamma, 3) == verdict::likely);
  BOOST_CHECK(screen(c, gamma + 1, 3) == verdict::obstructed);
}

BOOST_AUTO_TEST_SUITE_END()
