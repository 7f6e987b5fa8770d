// Sparse sums are found in fields far too large for a basis.
#include "power/lone_generator.h"

#include "support/planted_powers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(lone_generator_suite, support::planted_powers)

BOOST_AUTO_TEST_CASE(sums_of_many_surds) {
  for (const std::int64_t index : {2, 3}) {
    element alpha = 1;
    for (ulong q = 2; q < 50; q = n_nextprime(q, 1)) {
      alpha = alpha + surd_of(static_cast<slong>(q), index).scaled(random.nonzero(5));
    }
    for (std::int64_t p = 2; p <= index; ++p) {
      const element gamma = times(surd_of(6, index), c.atoms.power(alpha, p));
      check(gamma, p, by_lone_generator(c, 1, gamma, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(sums_of_many_nested_roots) {
  for (const std::int64_t index : {2, 3}) {
    const element alpha = sum(independent_roots(std::vector(6, index))) + surd_of(2, 2);
    const element gamma = times(surd_of(3, 2) + 4, c.atoms.power(alpha, index));
    check(gamma, index, by_lone_generator(c, 2, gamma, index));
    BOOST_CHECK(!by_lone_generator(c, 2, gamma + alpha, index));
  }
}

BOOST_AUTO_TEST_SUITE_END()
