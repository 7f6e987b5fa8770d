#include "field/monomial_group.h"

#include <boost/test/unit_test.hpp>
#include <set>

#include "support/towers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(monomial_group_suite, support::tower_fixture)

BOOST_AUTO_TEST_CASE(the_echelon_basis_spans_the_closure) {
  for (int trial = 0; trial < 100; ++trial) {
    monomial_group group(limit);
    std::set<monomial, monomial_order> closure{{}};
    for (int k = 0; k < 3; ++k) {
      monomial g;
      for (atom_id id = 1; id <= 3; ++id) {
        g.push_back({id, {random.between(0, 5), random.pick({2, 3, 4, 6})}});
      }
      g = radical_part(g);
      group.insert(g);
      for (monomial m : std::vector(closure.begin(), closure.end())) {
        for (std::int64_t j = 1; j < order(g); ++j) closure.insert(m = radical_part(m * g));
      }
    }
    const std::vector<monomial> members = group.members();
    BOOST_CHECK_EQUAL(members.size(), closure.size());
    BOOST_CHECK((std::set<monomial, monomial_order>(members.begin(), members.end()) == closure));
  }
}

BOOST_AUTO_TEST_SUITE_END()
