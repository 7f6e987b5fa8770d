// LLL in doubles.
#include "arith/reduction.h"

#include <boost/test/unit_test.hpp>
#include <cmath>

#include "support/random.h"

using namespace surd;

BOOST_AUTO_TEST_SUITE(reduction_suite)

BOOST_AUTO_TEST_CASE(a_long_column_is_shared_among_all_rows) {
  support::random_source random(1);
  for (const std::size_t n : {5, 10, 40}) {
    double_matrix basis{n, n + 1};
    for (std::size_t i = 0; i < n; ++i) basis[i][i] = 1, basis[i][n] = random.between(1, 1 << 30);
    auto u = reducing_transformation(basis);
    BOOST_REQUIRE(u);
    for (std::size_t i = 0; i < n; ++i) {
      double square = 0;
      for (std::size_t j = 0; j <= n; ++j) {
        double entry = 0;
        for (std::size_t k = 0; k < n; ++k) entry += (*u)[i][k] * basis[k][j];
        square += entry * entry;
      }
      BOOST_CHECK_GE(square, 1);
      BOOST_CHECK_LT(std::sqrt(square), 6 * std::exp2(30.0 / static_cast<double>(n)));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_multiple_that_doubles_would_round_is_refused) {
  BOOST_CHECK(!reducing_transformation({2, 2, {1, 0, 1e20, 1}}));
  BOOST_CHECK(!reducing_transformation({2, 2, {0, 0, 0, 0}}));
}

BOOST_AUTO_TEST_SUITE_END()
