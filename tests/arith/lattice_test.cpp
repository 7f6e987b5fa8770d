#include "arith/lattice.h"

#include <boost/test/unit_test.hpp>

using namespace surd;

BOOST_AUTO_TEST_SUITE(lattice_suite)

namespace {

/// Looks for a polynomial of this degree that vanishes at sqrt(2) + sqrt(3).
std::optional<integer_vector> polynomial_of_degree(int degree) {
  budget limit(1e9);
  const auto powers = [degree](slong precision) {
    const ball x = pow(ball(2, precision), {1, 2}) + pow(ball(3, precision), {1, 2});
    std::vector<ball> values;
    for (int k = 0; k <= degree; ++k) values.push_back(pow(x, k));
    return values;
  };
  std::optional<integer_vector> found;
  find_relation({powers, [&](const integer_vector& c) { return found = c, true; }, 0, 20}, limit);
  return found;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_minimal_polynomial_is_found_and_no_smaller_one) {
  BOOST_CHECK(!polynomial_of_degree(3));
  const integer_vector c = polynomial_of_degree(4).value();
  BOOST_CHECK(c == integer_vector({1, 0, -10, 0, 1}) || c == integer_vector({-1, 0, 10, 0, -1}));
}

BOOST_AUTO_TEST_SUITE_END()
