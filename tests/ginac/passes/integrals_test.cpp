// The variable of an integral is bound: what holds of the free symbol says nothing about it.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(integrals_suite)

namespace {

const ex x = parse("x");
const ex y = parse("y");

ex over(const formula& from, const formula& to, const formula& integrand) {
  return integral(x, from, to, integrand);
}

/// The integrand of the result equals the given one at these values of the bound variable.
void expect_integrand_kept(const ex& input, const ex& result, const std::vector<numeric>& values) {
  BOOST_REQUIRE(is_a<integral>(result));
  for (const numeric& at : values) {
    expect(same_value(input.op(3), result.op(3), {{"x", at}, {"y", 7}}), "the integrand", input,
           result);
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(no_assumption_reaches_the_bound_variable) {
  const ex input = over("-y", "y", "sqrt(x^2)");
  for (const radical_options& options :
       {radical_options().positive(), radical_options().assume(lst{x > 0, y > x})}) {
    for (const ex& result : {denest(input, options), radcan(input, options),
                             rationalize(input, options), denest_pass(options)(input)}) {
      expect_integrand_kept(input, result, {-3, 3});
    }
  }
  expect_form(denest(input + parse("sqrt(x^2)"), radical_options().positive()),
              over("-y", "y", "abs(x)") + x);
}

BOOST_AUTO_TEST_CASE(no_formal_sign_reaches_it) {
  for (const ex& input : {over("-1", "1", "sqrt(x^2)"), over("-1", "1", "sqrt(x^2-4)/sqrt(x-2)"),
                          over("-1", "1", "log(x^2)")}) {
    expect_integrand_kept(input, radcan(input, radical_options().formal_logs()),
                          {numeric(-1, 2), numeric(1, 2)});
  }
}

BOOST_AUTO_TEST_CASE(it_lies_between_real_limits) {
  expect_form(denest(over("0", "1", "sqrt((x-1)^2)")), over("0", "1", "1-x"));
  expect_form(denest(over("3", "2", "sqrt((x-1)^2)")), over("3", "2", "x-1"));
  expect_form(denest(over("0", "p", "sqrt(x^2)")), over("0", "p", "x"));
  const ex along_a_line = over("-I", "I", "sqrt(x^2)");
  expect_integrand_kept(along_a_line, denest(along_a_line, radical_options().real()),
                        {-I / numeric(2), I / numeric(2)});
}

BOOST_AUTO_TEST_CASE(the_free_symbol_can_be_a_limit) {
  expect_form(denest(over("-1", "sqrt(x^2)", "sqrt(x^2)"), radical_options().assume(x > 0)),
              over("-1", "x", "abs(x)"));
}

BOOST_AUTO_TEST_CASE(integrals_nest) {
  const ex inner = integral(y, -1, x, parse("sqrt(x^2)*sqrt(y^2)"));
  expect_form(denest(integral(x, 0, 1, inner)),
              over("0", "1", ex(integral(y, -1, x, parse("x*abs(y)")))));
}

BOOST_AUTO_TEST_CASE(decisions_and_real_roots_go_inside) {
  const ex difference = over("-1", "1", "sqrt(x^2)") - over("-1", "1", "x");
  BOOST_CHECK(radical_is_zero(difference, radical_options().positive()) != radical_answer::yes);
  BOOST_CHECK(radical_is_zero(over("0", "1", "sqrt(8)*x") - over("0", "1", "2*sqrt(2)*x")) ==
              radical_answer::yes);
  expect_form(denest(over("-1", "1", "(x^3)^(1/3)"), radical_options().real_roots()),
              over("-1", "1", "x"));
}

BOOST_AUTO_TEST_SUITE_END()
