// Long sums that cancel, at a budget that could not pay for their values.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(long_sums_suite)

namespace {

exvector transform(const exvector& x, int sign) {
  const int n = static_cast<int>(x.size());
  exvector y(n);
  for (int k = 0; k < n; ++k) {
    for (int j = 0; j < n; ++j) y[k] += x[j] * pow(ex(-1), numeric(2 * sign * j * k, n));
  }
  return y;
}

/// x minus the inverse transform of its transform.
exvector residuals(int n, ex (*entry)(const ex& k)) {
  exvector x;
  for (int k = 2; k < n + 2; ++k) x.push_back(entry(k));
  const exvector back = transform(transform(x, -1), 1);
  for (int k = 0; k < n; ++k) x[k] -= back[k] / n;
  return x;
}

/// One entry is spoiled, and must be the only one left.
void expect_one_survivor(exvector entries, const ex& error, std::uint64_t budget) {
  entries[3] += error;
  const ex result = radcan(lst(entries.begin(), entries.end()), radical_options().budget(budget));
  for (std::size_t k = 0; k < entries.size(); ++k) expect_form(result.op(k), k == 3 ? error : 0);
}

}  // namespace

BOOST_AUTO_TEST_CASE(polynomials_in_roots_of_unity) {
  expect_one_survivor(residuals(42, [](const ex& k) { return k * k; }), numeric(1, 1000), 30000000);
  expect_one_survivor(residuals(15, [](const ex& k) { return k / 7 + I; }), I, 30000000);
}

BOOST_AUTO_TEST_CASE(large_numbers_are_left_to_the_tower) {
  expect_one_survivor(residuals(15, [](const ex& k) { return pow(k, 20); }), 1, 1000000000);
}

BOOST_AUTO_TEST_CASE(reciprocals_cancel_as_variables) {
  const exvector entries = residuals(16, [](const ex& k) { return 1 / (1 + sqrt(k) * Pi); });
  for (const ex& zero : radcan(lst(entries.begin(), entries.end()))) expect_form(zero, "0");
  expect_one_survivor(residuals(8, [](const ex& k) { return 1 / (k + parse("x")); }), 1,
                      1000000000);
}

BOOST_AUTO_TEST_CASE(a_cancelled_pole_is_still_a_pole) {
  const exvector entries = residuals(12, [](const ex& k) { return 1 / (sqrt(k) - 2 * root(2)); });
  BOOST_CHECK_THROW(radcan(entries[1]), pole_error);
}

BOOST_AUTO_TEST_SUITE_END()
