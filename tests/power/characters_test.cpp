// Characters never obstruct a power, and soon obstruct what is none.
#include "power/characters.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(characters_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(powers_pass_and_spoilt_ones_do_not) {
  auto fields = unnested_fields();
  fields.push_back(independent_roots({2, 3}));
  fields.push_back({times(root_of_unity({2, 5}), independent_roots({3})[0])});
  for (const std::vector<element>& field : fields) {
    for (const std::int64_t p : {2, 3, 5}) {
      const element gamma = planted(field, p);
      BOOST_CHECK(by_characters(c, gamma, p) == verdict::likely);
      BOOST_CHECK(by_characters(c, gamma + 1, p) == verdict::obstructed);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_equations_leave_just_the_planted_relation) {
  const element g = surd_of(2, 2) + 17;
  const element h = surd_of(3, 2) + 17;
  std::vector<atom_id> atoms;
  for (const element& radicand : {g, h, g + 2, times(g, times(h, h))}) {
    atoms.push_back(c.atoms.adjoin(radicand, signs::positive));
  }
  const modular_system system = character_equations(c, atoms, 3, {});
  for (std::size_t i = 0; i < 4; ++i) BOOST_CHECK_EQUAL(system.is_free(i), i == 3);
  BOOST_CHECK(system.solution_for(3) == std::vector<ulong>({2, 1, 0, 1}));
}

BOOST_AUTO_TEST_CASE(only_a_root_among_the_roots_of_unity_may_lie_there) {
  const element ambient = root_of_unity({1, 5});
  const element inside = nested(surd_of(5, 2).scaled(2) + 5, 2);
  BOOST_CHECK(may_lie_beside(c, inside.leading().powers, ambient, {}));
  const element outside = nested(surd_of(5, 2) + 17, 2);
  BOOST_CHECK(!may_lie_beside(c, outside.leading().powers, ambient, {}));
}

BOOST_AUTO_TEST_SUITE_END()
