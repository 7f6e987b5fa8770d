// The last check, given results that are wrong on purpose.
#include "ginac/decide/verify.h"

#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "ginac/input/call_context.h"
#include "support/parse.h"

using namespace GiNaC;
using support::formula;
using support::parse;

BOOST_AUTO_TEST_SUITE(last_check_suite)

namespace {

/// Whether the result gets through, as it would for a user.
bool passes(const formula& input, const formula& result, const exvector& assumptions = {}) {
  surd::settings given;
  given.assumptions = assumptions;
  surd::call_context call(given);
  surd::workspace& w = call.current();
  const surd::node_id before = w.graph.insert(input);
  const surd::node_id after = w.graph.insert(result);
  unsetenv("GINAC_DENEST_STRICT");
  const surd::node_id returned = verified(w, before, after);
  setenv("GINAC_DENEST_STRICT", "1", 1);
  if (returned == after) return verified(w, before, after) == after;
  BOOST_CHECK_EQUAL(returned, before);
  BOOST_CHECK_THROW(verified(w, before, after), std::logic_error);
  return false;
}

}  // namespace

BOOST_AUTO_TEST_CASE(constants) {
  BOOST_CHECK(passes("sqrt(3-2*sqrt(2))", "sqrt(2)-1"));
  BOOST_CHECK(!passes("sqrt(3-2*sqrt(2))", "1-sqrt(2)"));
  BOOST_CHECK(!passes("(-8)^(1/3)", "-2"));
}

BOOST_AUTO_TEST_CASE(the_point_lies_in_the_domain) {
  const ex x = parse("x");
  BOOST_CHECK(passes("sqrt(x^2)", "-x", {x < 0}));
  BOOST_CHECK(!passes("sqrt(x^2)", "x", {x < 0}));
  BOOST_CHECK(!passes("sqrt(2*sqrt(x)+sqrt(x/y))/x^(1/4)", "sqrt(3)", {x > 0}));
}

BOOST_AUTO_TEST_CASE(a_ball_on_a_cut_raises_no_alarm) {
  BOOST_CHECK(passes("sqrt((-1)^(2/3)-(-1)^(1/3))", "I"));
}

BOOST_AUTO_TEST_CASE(entries_floats_and_unknown_calls) {
  BOOST_CHECK(passes("{x,sqrt(8)}", "{x,2*sqrt(2)}"));
  BOOST_CHECK(!passes("{x,sqrt(8)}", "{x,3*sqrt(2)}"));
  BOOST_CHECK(passes("0.1*sqrt(8)", "0.2*sqrt(2)"));
  BOOST_CHECK(!passes("0.1*sqrt(8)", "0.1*sqrt(2)"));
  BOOST_CHECK(passes("zeta(x+sqrt(8))", "zeta(x+2*sqrt(2))"));
  BOOST_CHECK(!passes("zeta(x+sqrt(8))", "zeta(x+sqrt(2))"));
}

BOOST_AUTO_TEST_CASE(integrals_and_derivatives_hide_nothing) {
  const symbol x = ex_to<symbol>(parse("x"));
  const ex area = integral(x, 0, 1, x);
  const ex slope = factorial(x).diff(x);
  for (const ex& unknown : {area, slope}) {
    BOOST_CHECK(passes(parse("sqrt(8)") * unknown, parse("2*sqrt(2)") * unknown));
    BOOST_CHECK(!passes(parse("sqrt(8)") * unknown, parse("sqrt(2)") * unknown));
  }
  BOOST_CHECK(!passes(slope, ex(factorial(x))));
}

BOOST_AUTO_TEST_SUITE_END()
