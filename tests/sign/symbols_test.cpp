// Denesting over function fields, which must keep the value on the whole domain.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(symbols_suite)

namespace {

struct variables {
  const ex x = parse("x");
  const ex y = parse("y");
};

void expect_without_abs(const formula& input, int depth, const region& d = anywhere()) {
  const ex result = expect_depth(input, depth, d);
  expect(!has_abs(result), "no abs", input, result);
}

/// The message with which the assumptions are refused, or nothing.
std::string refusal_of(const ex& assumptions) {
  try {
    denest(parse("sqrt(x^2)"), radical_options().assume(assumptions));
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "";
}

ex random_polynomial(random_source& random, const ex& x, const ex& y) {
  const ex leading = random.pick<ex>({x, x, x * x, x + y, x * y, 2 * x});
  return leading + random.between(-3, 3);
}

}  // namespace

BOOST_FIXTURE_TEST_CASE(roots_over_function_fields, variables) {
  expect_denests_to("sqrt(2*x+2*sqrt(x^2-1))", "sqrt(x-1)+sqrt(x+1)", where({x > 1}));
  expect_without_abs("sqrt(p+q+2*sqrt(p*q))", 1);
  expect_without_abs("sqrt(1+2*p^(1/3)+p^(2/3))", 1);
  expect_without_abs("(1+3*p+(3+p)*sqrt(p))^(1/3)", 1);
  expect_without_abs("sqrt(r^2+2+2*sqrt(r^2+1))", 1);
  expect_without_abs("sqrt(x+4-4*sqrt(x))", 1, where({x > 0, x < 4}));
}

BOOST_AUTO_TEST_CASE(constants_and_functions_act_as_symbols) {
  expect_denests_to("sqrt(1+Pi+2*sqrt(Pi))", "1+sqrt(Pi)");
  expect_denests_to("sin(x)*sqrt(3+2*sqrt(2))-sin(x)*sqrt(2)", "sin(x)");
  expect_denests_to("(sqrt(sin(x))+1)*(sqrt(sin(x))-1)-sin(x)", "-1");
}

BOOST_FIXTURE_TEST_CASE(an_open_sign_gives_abs, variables) {
  expect_denests_to("sqrt(r^2)", "abs(r)");
  for (const char* input : {"sqrt(r^2-2*r*s+s^2)", "sqrt(p^2-2*p+1)", "(r^4)^(1/4)"}) {
    const ex result = expect_depth(input, 0);
    expect(has_abs(result), "abs", parse(input), result);
  }
  expect_depth("sqrt(p+1-2*sqrt(p))", 1);
  expect_depth("sqrt(x^2-4*x+4)", 0, where({x > 1}));
}

BOOST_FIXTURE_TEST_CASE(a_proved_sign_gives_no_abs, variables) {
  expect_denests_to("sqrt(x^2)", "x", where({x >= 0}));
  expect_denests_to("sqrt(x^2)", "-x", where({x < 0}));
  expect_without_abs("sqrt(p^2+2*p*q+q^2)", 0);
  // These need the real zeros: the signs of the coefficients do not tell.
  expect_without_abs("sqrt((r^2-r+1)^2)", 0);
  expect_without_abs("sqrt((x^3-3*x+1)^2)", 0, where({x > numeric(2, 5), x < numeric(3, 2)}));
  expect_without_abs("sqrt((x-1)^2)", 0, where({x * x * x > 2}));
  expect_without_abs("sqrt((x-y)^2)", 0, where({x > y}));
}

BOOST_AUTO_TEST_CASE(a_threshold_in_several_variables) {
  const ex threshold = parse("(p+q)^2");
  expect_without_abs("sqrt((s-(p+q)^2)^2)", 0, where({parse("s") > threshold}));
}

BOOST_AUTO_TEST_CASE(a_plain_symbol_is_complex) {
  for (const char* input : {"sqrt(x^2)", "(x^3)^(1/3)", "sqrt(x^2+2*x+1)", "(r^3)^(1/3)",
                            "sqrt(x)*sqrt(y)-sqrt(x*y)", "sqrt(x^2-1)/sqrt(x-1)",
                            "sqrt(2*x+2*sqrt(x^2-1))", "sqrt(x+1-2*sqrt(x))", "sqrt(-x)*sqrt(x)"}) {
    expect_depth(input, depth_of(parse(input)));
  }
  expect_unchanged("sqrt(x^2)");
}

BOOST_AUTO_TEST_CASE(zeros_for_all_complex_values_need_no_assumption) {
  for (const char* zero :
       {"(sqrt(x)+sqrt(y))^2-x-y-2*sqrt(x)*sqrt(y)", "sqrt(4*x+4)-2*sqrt(x+1)",
        "1/(sqrt(x+1)+sqrt(x))-sqrt(x+1)+sqrt(x)", "(1+x^(1/3))*(1-x^(1/3)+x^(2/3))-1-x"}) {
    expect_denests_to(zero, "0");
    BOOST_CHECK_MESSAGE(radical_is_zero(parse(zero)) == radical_answer::yes, zero);
  }
}

BOOST_AUTO_TEST_CASE(two_symbols_of_one_name_stay_apart) {
  const possymbol first("u");
  const possymbol second("u");
  const ex result = denest(root(4 * first + 4) - 2 * root(second + 1));
  expect_same_value(result.subs(lst{first == 2, second == 6}), "2*sqrt(3)-2*sqrt(7)");
  BOOST_CHECK(radical_is_zero(root(first) - root(second)) != radical_answer::yes);
}

BOOST_FIXTURE_TEST_CASE(bad_assumptions_are_named, variables) {
  const std::pair<ex, const char*> cases[] = {
      {lst{x > 7, x < 5}, "7"}, {x * x < -3, "3"},    {parse("p") < -4, "4"}, {x + 11, "11"},
      {x == 13, "13"},          {lst{x > 0, y}, "y"}, {ex(17) < 2, "17"},     {x > 19 * I, "19"}};
  for (const auto& [assumptions, part] : cases) {
    const std::string message = refusal_of(assumptions);
    BOOST_CHECK_MESSAGE(message.find(part) != std::string::npos, assumptions << ": " << message);
  }
}

BOOST_FIXTURE_TEST_CASE(assumptions_accumulate_and_copies_are_independent, variables) {
  radical_options lower;
  lower.assume(x > 0);
  radical_options both = lower;
  both.assume(x < 1);
  const ex e = parse("sqrt(x^2)+sqrt((x-1)^2)");
  expect_form(denest(e, both), "1");
  BOOST_CHECK(has_abs(denest(e, lower)));
}

BOOST_FIXTURE_TEST_CASE(random_roots_keep_their_value_on_each_domain, variables) {
  const region regions[] = {anywhere(), where({x > 1}), where({x<0, y> 0}), where({x > -1, x < 2}),
                            where({x > y, y > 0})};
  random_source random(10);
  for (int trial = 0; trial < 100; ++trial) {
    const region& d = regions[trial % std::size(regions)];
    const int index = random.pick({2, 2, 3});
    const ex first = root(random_polynomial(random, x, y));
    const ex second = random.one_in(2) ? root(random_polynomial(random, x, y)) : root(2);
    const ex base = first + random.pick({-2, 2}) * second;
    const ex input = root(power_multiplied_out(base, index), index);
    expect_depth(input, 2, d);
    expect_same_value(1 / base, rationalize(1 / base, d.options), d);
  }
}

BOOST_AUTO_TEST_CASE(planted_roots_in_positive_symbols) {
  random_source random(11);
  for (int trial = 0; trial < 40; ++trial) {
    const int index = random.between(2, 4);
    const ex inner = random.pick<ex>({parse("p"), parse("p+1"), parse("p+q"), parse("p^2+2")});
    const ex free = random.pick<ex>({1, 3, parse("p"), parse("q+1")});
    const ex base = free + root(inner, random.between(2, 3));
    expect_without_abs(root(power_multiplied_out(base, index), index), 1);
  }
}

BOOST_AUTO_TEST_CASE(a_zero_divisor_is_never_cancelled) {
  expect_depth("sqrt(r+sqrt(r^2))-sqrt(r-sqrt(r^2))", 2);
  expect_depth("sqrt(2*r^2+2*r*sqrt(r^2))+sqrt(2*r^2-2*r*sqrt(r^2))", 2);
}

BOOST_AUTO_TEST_CASE(what_loses_its_root_cancels_with_polynomials) {
  expect_denests_to("sqrt((r+1)^4)-r^2-2*r-1", "0");
  expect_denests_to("(sqrt(x/y)+1)*(sqrt(x/y)-1)-x/y+1", "0");
}

BOOST_FIXTURE_TEST_CASE(clustered_roots_are_told_apart, variables) {
  // Two roots near 10^-10 lie about 10^-70 apart, and the polynomial is positive between them.
  const ex f = pow(x, 12) - 2 * pow(pow(ex(10), 10) * x - 1, 2);
  BOOST_CHECK_THROW(radical_sign(f, radical_options().assume(lst{x > 0, x < 1})),
                    std::domain_error);
  BOOST_CHECK_EQUAL(radical_sign(f, radical_options().assume(lst{1000 * x > 1, x < 1})), -1);
}

BOOST_AUTO_TEST_CASE(a_denominator_that_divides_is_cancelled) {
  expect_denests_to("(x-1)/(sqrt(x)+1)", "sqrt(x)-1");
  expect_denests_to("(x^2-2)/(x-sqrt(2))", "x+sqrt(2)");
}

BOOST_AUTO_TEST_CASE(an_imaginary_factor_does_not_hide_a_real_square) {
  expect_depth("sqrt(I*p+I*q-2*I*sqrt(p)*sqrt(q))", 1);
}

BOOST_AUTO_TEST_CASE(depth_three) {
  expect_denests_to("sqrt(4+sqrt(x+2)+2*sqrt(3+sqrt(x+2)))", "1+sqrt(3+sqrt(x+2))");
  for (const auto& [alpha, n] :
       {std::pair("1+(1+sqrt(p))^(1/3)", 2), {"sqrt(p)+(1+sqrt(p))^(1/5)", 3}}) {
    expect_denests_to(root(power_multiplied_out(parse(alpha), n), n), alpha);
  }
}

// r^2 has four square roots among r and |r|, and the order of the atoms decides which comes first.
BOOST_AUTO_TEST_CASE(related_roots_over_a_modulus) {
  for (const std::string size : {"sqrt(r^2)", "abs(r)"}) {
    expect_denests_to(parse("sqrt(27/4+3*sqrt(2)+(9/4+sqrt(2))*" + size + ")-sqrt(6+2*" + size +
                            ")-sqrt(2)*sqrt(6+2*" + size + ")/4"),
                      "0");
  }
}

BOOST_AUTO_TEST_SUITE_END()
