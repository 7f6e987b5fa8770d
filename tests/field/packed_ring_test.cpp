// FLINT's packed polynomials, against the tower's arithmetic on single terms.
#include "field/packed_ring.h"

#include <boost/test/unit_test.hpp>
#include <random>

#include "support/towers.h"

using namespace surd;

namespace {

/// Random sums over three variables, I, sqrt(2), 3^(1/3) and sqrt(1+x).
struct random_sums : support::tower_fixture {
  element draw(int terms) {
    element sum;
    while (terms-- > 0) {
      element t = element::rational(static_cast<int>(random() % 19) - 9, 1 + random() % 3);
      for (const element& g : generators) {
        t = c.atoms.multiply(t, c.atoms.power(g, static_cast<std::int64_t>(random() % 3)));
      }
      sum = sum + t;
    }
    return sum;
  }
  element variable() { return element_of(c.atoms.add_indeterminate()); }

  std::mt19937 random{1};  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  element x = variable();
  std::vector<element> generators{x,
                                  variable(),
                                  variable(),
                                  root_of_unity({1, 2}),
                                  surd_of(2, 2),
                                  surd_of(3, 3),
                                  element(monomial{{c.atoms.adjoin(x + 1, signs::any), {1, 2}}})};
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(packed_ring_suite, random_sums)

BOOST_AUTO_TEST_CASE(a_long_product_is_the_sum_of_its_rows) {
  const element a = draw(120);
  const element b = draw(120);
  std::vector<element> rows;
  for (const term& t : a.terms()) rows.push_back(c.atoms.multiply({{t}, a.denominator()}, b));
  BOOST_CHECK(c.atoms.multiply(a, b) == sum(rows));
}

BOOST_AUTO_TEST_CASE(fractions_add_up) {
  for (int trial = 0; trial < 20; ++trial) {
    const element a = draw(4);
    const element b = draw(4);
    const element ab = c.atoms.multiply(a, b);
    const element right = a + b;
    const element wrong = right + generators.back();
    packed_ring ring(c.atoms, {&a, &b, &ab, &right, &wrong});
    const auto reciprocal = [&](const element& y) { return ring.power(ring.of(y), -1); };
    for (const element& numerator : {right, wrong}) {
      const packed_ring::product difference = ring.add(
          {reciprocal(a), reciprocal(b), ring.multiply(ring.of(-numerator), reciprocal(ab))});
      BOOST_CHECK(ring.vanishes(difference) == (numerator == right));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
