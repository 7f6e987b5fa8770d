// Powers of a base that may vanish keep their value where it does, and their relations.
#include <boost/test/unit_test.hpp>

#include "function/identity.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(exponent_cones_suite)

namespace {

void expect_value_kept(const formula& input, const lst& assumptions, const point& at) {
  const radical_options options = radical_options().assume(assumptions);
  BOOST_REQUIRE(is_defined(input, at));
  for (const ex& result : {denest(input, options), radcan(input, options)}) {
    expect(same_value(input, result, at), "the same value", input, result);
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_base_that_is_zero_on_a_region_is_no_denominator) {
  const ex e = parse("abs(r)+r+(abs(r)-r)^(s-1)");
  const radical_options options = radical_options().assume(parse("s") > 1);
  for (const int r : {-3, 0, 3}) {
    BOOST_CHECK(same_value(e, denest(e, options), {{"r", r}, {"s", 3}}));
  }
  BOOST_CHECK(
      radical_is_zero(parse("abs(r)+r+(abs(r)-r)^(s-1)-(abs(r)-r)^(s-1+sin(s)^2+cos(s)^2-1)"),
                      options) != radical_answer::yes);
}

BOOST_AUTO_TEST_CASE(a_sum_of_powers_of_zero_is_not_positive) {
  const ex r = parse("r");
  const ex s = parse("s");
  const ex e = parse("r^(1-s)+r^(2*s)");
  BOOST_CHECK_THROW(radical_sign(e, radical_options().assume(lst{r >= 0, s > 0, s < 1})),
                    std::domain_error);
  BOOST_CHECK_EQUAL(radical_sign(e, radical_options().assume(r > 0)), 1);
}

BOOST_AUTO_TEST_CASE(no_pole_appears_at_a_zero_of_the_base) {
  const point at{{"r", 0}, {"s", numeric(1, 3)}, {"t", 2}};
  for (const char* text :
       {"sqrt(r^(2*log(t)))", "r^(t-1)+1", "r^(1-s)+r^(2*s)+sqrt(8)", "r^(s-t+2)+r^t+r^s",
        "(2*r)^(t-1)+r^t*sqrt(8)", "(r*t)^(t-s)+t^s+r^s", "(r^2+r)^(t-1)+(r+1)^t", "r^(t-1+I)+2^t",
        "(r^s)^(t-1)+r^s+1", "r^(1/s-1)+r^(1/s)+sqrt(2)", "sqrt(2)*r^log(t)+t^s"}) {
    expect_value_kept(text, {parse("r") >= 0, parse("s") > 0, parse("t") > 1}, at);
  }
  expect_value_kept("x^(y-1)+1", {}, {{"x", 0}, {"y", 2}});
  expect_value_kept("x^(y+1)+x", {}, {{"x", 0}, {"y", numeric(-1, 2)}});
  const ex entries = radcan(lst{parse("log(x)"), parse("x^(y-1)+1")});
  BOOST_CHECK(same_value(entries.op(1), 1, {{"x", 0}, {"y", 2}}));
}

BOOST_AUTO_TEST_CASE(the_relations_remain) {
  expect_identity("x^(y-1)*x", "x^y");
  expect_identity("x^(y-z)*x^z", "x^y");
  expect_identity("x^y*x^(1-y)", "x");
  expect_identity("((x+1)^y+z)*(x+1)^(2-y)", "x^2+2*x+1+z*(x+1)*(x+1)^(1-y)");
  expect_identity("x^y*x^(-y)", "1");
  expect_identity("x^(y-1)", "x^y/x");
  expect_identity("(2*x)^(y-1)*x", "2^y*x^y/2");
}

BOOST_AUTO_TEST_SUITE_END()
