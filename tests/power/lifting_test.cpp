// Dense roots in cyclic fields of high degree.
#include "power/lifting.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(lifting_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(any_prime_beside_any_index) {
  for (const auto& [base, index] : {std::pair{2, 127}, {12, 35}, {7, 81}, {7, 64}, {10, 54}}) {
    const element theta = surd_of(base, index);
    element alpha = 1;
    for (int k = 1; k < index; ++k) alpha = times(alpha, theta) + random.nonzero(1000);
    for (const std::int64_t p : {2, 3, 5}) {
      const element gamma = times(theta.scaled(11), c.atoms.power(alpha, p));
      check(gamma, p, by_lifting(c, gamma, p));
      BOOST_CHECK(!by_lifting(c, gamma + 1, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(coprime_indices_have_one_generator) {
  const element gamma = planted({surd_of(7, 5), surd_of(11, 7), surd_of(3, 2)}, 3);
  check(gamma, 3, by_lifting(c, gamma, 3));
}

BOOST_AUTO_TEST_SUITE_END()
