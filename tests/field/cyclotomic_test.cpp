#include "field/cyclotomic.h"

#include <boost/test/unit_test.hpp>

#include "support/towers.h"

using namespace surd;

BOOST_FIXTURE_TEST_SUITE(cyclotomic_suite, support::tower_fixture)

BOOST_AUTO_TEST_CASE(the_normal_form_depends_on_the_value_alone) {
  for (int trial = 0; trial < 200; ++trial) {
    const auto some_root = [&] {
      return root_of_unity({random.between(0, 99), random.pick({3, 5, 7, 8, 9, 20})});
    };
    element x = some_root();
    x = x + times(some_root(), surd_of(random.between(1, 15), 2));
    // The sum of the q-th roots of unity, and a Gauss sum less its value, are both zero.
    const int q = random.pick({3, 5, 7, 11});
    element zero = -times(surd_of(q, 2), root_of_unity({q % 4 == 1 ? 0 : 1, 2}));
    for (std::int64_t k = 0; k < q; ++k) {
      zero = zero + root_of_unity({2 * k * k, q}) + root_of_unity({2 * k, q});
    }
    const element form = cyclotomic_normal_form(c.atoms, c.base, x);
    BOOST_CHECK(same_digits(form, x));
    BOOST_CHECK(cyclotomic_normal_form(c.atoms, c.base, x + times(zero, some_root())) == form);
  }
}

BOOST_AUTO_TEST_SUITE_END()
