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

/// The difference of the mixed partials of log((a + r)/(a - r)), for a square root r.
ex mixed_partials(int k) {
  const ex a = parse("x^2*y+y*z^2-x*z+3*x*y*z+y^3+z") + k * parse("x");
  const ex r = sqrt(parse("x^2+y^2+z^2-2*x*y-2*x*z-2*y*z") + k);
  const ex f = log((a + r) / (a - r));
  const symbol x = ex_to<symbol>(parse("x"));
  const symbol y = ex_to<symbol>(parse("y"));
  return f.diff(x).diff(y) - f.diff(y).diff(x);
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

BOOST_AUTO_TEST_CASE(mixed_partials_cancel_in_every_entry) {
  lst entries;
  for (int k = 1; k <= 40; ++k) entries.append(mixed_partials(k));
  const ex error = parse("sqrt(x)/(10^50+y)");
  entries.let_op(3) += error;
  denest_pass pass;
  for (const ex& result : {denest(entries), pass(entries)}) {
    for (std::size_t k = 0; k < entries.nops(); ++k) {
      BOOST_CHECK(result.op(k).is_zero() == (k != 3));
    }
    BOOST_CHECK(same_value(result.op(3), error, {{"x", 2}, {"y", 3}, {"z", 5}}));
  }
  expect_form(radcan(entries.op(0)), "0");
  expect_form(rationalize(entries.op(0)), "0");
  BOOST_CHECK(radical_is_zero(entries.op(0), radical_options().budget(30000000)) ==
              radical_answer::yes);
  BOOST_CHECK(radical_is_zero(entries.op(3)) == radical_answer::no);
}

BOOST_AUTO_TEST_CASE(a_zero_numerator_over_zero_is_a_pole) {
  const ex zero = parse("sqrt(2)*sqrt(3)*x-sqrt(6)*x");
  BOOST_CHECK_THROW(
      radcan(mixed_partials(1) + 1 / zero - parse("y") / (parse("y") * zero).expand()), pole_error);
}

BOOST_AUTO_TEST_CASE(a_cancelled_pole_is_still_a_pole) {
  const exvector entries = residuals(12, [](const ex& k) { return 1 / (sqrt(k) - 2 * root(2)); });
  BOOST_CHECK_THROW(radcan(entries[1]), pole_error);
}

BOOST_AUTO_TEST_SUITE_END()
