// Ratios of conjugates find a root whatever its multiplier.
#include "power/conjugate_ratio.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(conjugate_ratio_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(a_multiplier_that_cannot_be_factored) {
  const integer a = surd::pow(integer(2), 89) - 1;
  const integer b = surd::pow(integer(2), 107) - 1;
  const element theta = surd_of(a * b, 3);
  const element gamma = c.atoms.power(theta + times(theta, theta) + a, 3).primitive_part();
  check(gamma, 3, by_conjugate_ratio(c, 1, gamma, 3));
}

BOOST_AUTO_TEST_CASE(dense_roots_in_a_tower) {
  for (const auto& indices : {std::vector<std::int64_t>{3}, {5}, {2, 2}}) {
    for (const std::int64_t p : {2, 3}) {
      const element gamma = times(surd_of(2, 2) + 5, planted(independent_roots(indices), p));
      check(gamma, p, by_conjugate_ratio(c, 2, gamma, p));
      BOOST_CHECK(!by_conjugate_ratio(c, 2, gamma + 1, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(sparse_roots_in_a_large_tower) {
  const element alpha = sum(independent_roots({2, 2, 2, 2, 2})) + 3;
  for (const std::int64_t p : {3, 5}) {
    const element gamma = c.atoms.power(alpha, p);
    check(gamma, p, by_sparse_ratio(c, 2, gamma, p, 1024));
  }
}

BOOST_AUTO_TEST_CASE(variables_in_the_root_and_in_the_multiplier) {
  const element x = variable(2);
  const element y = variable(3);
  const element inner = nested(x, 2);
  const element alpha = nested(inner + y, 2) + y + 2;
  for (const std::int64_t p : {3, 5}) {
    const element gamma = times(inner + 3, c.atoms.power(alpha, p));
    check(gamma, p, by_sparse_ratio(c, 2, gamma, p, 1024));
  }
}

BOOST_AUTO_TEST_SUITE_END()
