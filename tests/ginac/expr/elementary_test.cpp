// The balls of the elementary functions and the tests' evaluator, against GiNaC's own floats.
#include "ginac/expr/elementary.h"

#include <boost/test/unit_test.hpp>

#include "ginac/expr/balls.h"
#include "ginac/expr/expression_graph.h"
#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

namespace {

/// A Gaussian rational within 10^-9 of the float.
ex rounded(const ex& value) {
  const auto part = [](const numeric& x) {
    return numeric(std::lround(x.to_double() * 1e9), 1000000000);
  };
  return part(ex_to<numeric>(value).real()) + I * part(ex_to<numeric>(value).imag());
}

surd::ball ball_of(const ex& e, const surd::symbol_values& point = {}) {
  surd::expression_graph graph;
  surd::budget limit(1e9);
  return enclose(graph, limit, graph.insert(e), 128, point);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(elementary_suite)

BOOST_AUTO_TEST_CASE(branches_are_those_of_ginac_on_and_off_the_cuts) {
  const ex x = parse("x");
  const numeric half(1, 2);
  for (const ex& call :
       exvector{log(x), asin(x), acos(x), atan(x), asinh(x), acosh(x), atanh(x), conjugate(x),
                real_part(x), imag_part(x), csgn(x), step(x), abs(x), tan(x)}) {
    for (const numeric& ray : {numeric(2), half, 2 + I, half + 3 * I}) {
      for (const numeric& z : {ray, ray * I, -ray, -ray * I}) {
        const ex wanted = rounded(call.subs(x == z.evalf()).evalf());
        const surd::ball found = ball_of(call, [&](const surd::node&) { return ball_of(z); });
        BOOST_TEST_INFO(call << " at " << z);
        BOOST_CHECK((found - ball_of(wanted)).is_smaller_than_two_to_the(-25));
        const ex slack = numeric(1, 1 << 25) - abs(call - wanted).hold();
        BOOST_TEST_INFO(call << " at " << z);
        BOOST_CHECK(classify(slack, {{"x", z}}) == value_kind::positive);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_ball_across_a_cut_holds_both_sides) {
  const ex zero = parse("sqrt(2)*sqrt(3)-sqrt(6)");
  for (const ex& call :
       exvector{asin(2 + I * zero), acos(I * zero - 2), atanh(2 + I * zero), atan(2 * I + zero),
                asinh(2 * I + zero), acosh(I * zero - 2), csgn(zero + I), step(zero)}) {
    BOOST_TEST_INFO(call);
    BOOST_CHECK_LT(ball_of(call).accurate_bits(), 4);
  }
}

BOOST_AUTO_TEST_CASE(the_evaluator_knows_the_branch_points) {
  const ex one = parse("sqrt(2)*sqrt(3)/sqrt(6)");
  BOOST_CHECK(same_value(asin(one), Pi / 2));
  BOOST_CHECK(same_value(acosh(-one), I * Pi));
  BOOST_CHECK(!is_defined(atanh(one)));
  BOOST_CHECK(!is_defined(tan(one * Pi / 2)));
}

BOOST_AUTO_TEST_SUITE_END()
