// When a depth is called proved.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(minimality_suite)

namespace {

void expect_status(const formula& input, int depth, denest_status status) {
  const denest_result report = denest_report(input);
  expect_same_value(input, report.result);
  expect(depth_of(report.result) == depth && report.status == status, "the depth and the status",
         input, report.result);
}

}  // namespace

BOOST_AUTO_TEST_CASE(quotients_in_fields_too_large_for_a_norm) {
  expect_status("1/(1+2^(1/101))", 1, denest_status::proved);
  expect_status("(1+(1+sqrt(2))^(1/35))/(2+(sqrt(2)-1)^(1/35))", 2, denest_status::proved);
}

BOOST_AUTO_TEST_CASE(real_constants_of_depth_3) {
  for (const char* input :
       {"sqrt(1+sqrt(1+sqrt(2)))", "(1+(1+2^(1/3))^(1/3))^(1/3)",
        "sqrt(2+sqrt(2+sqrt(2)))+(1+sqrt(3+sqrt(7)))^(1/5)", "1/(1+sqrt(1+sqrt(1+sqrt(2))))"}) {
    expect_status(input, 3, denest_status::proved);
  }
}

BOOST_AUTO_TEST_CASE(nothing_is_claimed_without_a_theorem) {
  expect_status("sqrt(1+sqrt(1+sqrt(1+sqrt(2))))", 4, denest_status::none_found);
  expect_status("(1+I*sqrt(5))^(1/3)", 2, denest_status::none_found);
  expect_status("sqrt(1+sqrt(p))", 2, denest_status::none_found);
}

// a + sqrt(a^2 - d^2) is half the square of sqrt(a+d) + sqrt(a-d), and d holds a surd that it does
// not. Characters refuse such a radicand, so a proof must not rest on them.
BOOST_AUTO_TEST_CASE(a_denesting_by_a_new_surd_is_never_excluded) {
  random_source random(1);
  for (int trial = 0; trial < 40; ++trial) {
    const ex surd = root(random.pick({2, 3, 5}), random.pick({2, 2, 3}));
    const ex a = 400 + combination(random, {surd});
    const ex d_squared =
        multiplied_out(power_multiplied_out(combination(random, {surd}), 2), random.pick({7, 11}));
    const ex inner = root(multiplied_out(a, a) - d_squared);
    const ex other = root(magnitude(combination(random, {root(13)})), random.between(2, 3));
    const ex square = power_multiplied_out(combination(random, {inner, other}), 2);
    expect_depth(root(trial % 2 == 0 ? a + inner : multiplied_out(a + inner, square)), 2);
  }
}

BOOST_AUTO_TEST_SUITE_END()
