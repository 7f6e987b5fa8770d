// radcan on exponentials, logarithms and symbolic powers.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(function_form_suite)

namespace {

void expect_radcan(const formula& input, const formula& wanted,
                   const radical_options& options = {}) {
  const ex result = radcan(input, options);
  expect_form(result, wanted);
  expect_form(radcan(result, options), result);
}

void expect_proved(const formula& input, const formula& wanted) {
  expect_same_value(input, wanted);
  expect_radcan(input, wanted);
}

}  // namespace

BOOST_AUTO_TEST_CASE(one_basis) {
  expect_proved("(exp(x)-1)/(exp(x/2)+1)", "exp(x/2)-1");
  expect_proved("4^x/2^x", "2^x");
  expect_proved("(x^(2*y)-1)/(x^y-1)", "x^y+1");
  expect_proved("log(8)/log(2)", "3");
  expect_proved("log(p^2+p)-log(p)", "log(p+1)");
  expect_proved("log(3+2*sqrt(2))/log(1+sqrt(2))", "2");
  expect_proved("sin(exp(x)*exp(y))-sin(exp(x+y))", "0");
}

BOOST_AUTO_TEST_CASE(two_spellings_get_one_form) {
  for (const auto& [a, b] : {std::pair{"6^x", "2^x*3^x"},
                             {"exp(x+y)+exp(x)", "exp(x)*(1+exp(y))"},
                             {"exp(x*log(2))", "2^x"},
                             {"x^(y+1)", "x*x^y"},
                             {"log(12*p)", "log(3)+log(4*p)"},
                             {"exp(I*Pi/3)", "(-1)^(1/3)"}}) {
    expect_form(radcan(parse(a)), radcan(parse(b)));
    expect_same_value(a, radcan(parse(a)));
  }
}

BOOST_AUTO_TEST_CASE(the_formal_branch_is_taken_only_on_request) {
  for (const auto& [input, formal] : {std::pair{"log(x^2+x)-log(x)", "log(x+1)"},
                                      {"log(exp(x))", "x"},
                                      {"(x^y)^z", "x^(y*z)"},
                                      {"(x*y)^z/x^z", "y^z"},
                                      {"log(1+2*x^y+x^(2*y))/log(1+x^y)", "2"}}) {
    expect_same_value(input, radcan(parse(input)));
    expect_radcan(input, formal, radical_options().formal_logs());
  }
}

BOOST_AUTO_TEST_CASE(only_real_exponents_leave_a_formal_logarithm) {
  const radical_options formal = radical_options().formal_logs();
  for (const char* text : {"log((-2)^x)", "log(exp(I*x))", "log(exp(2*I*x))+exp(I*x)", "((-2)^x)^y",
                           "log((1+I*x)^y)", "log(exp(y*asin(x)))", "log(exp(y*sqrt(I+x)))",
                           "sqrt((-2)^(2*x))*sqrt(exp(exp(I*y)))", "log((-x)^y)"}) {
    const ex form = radcan(parse(text), formal);
    for (const int x : {40, 42}) {
      expect(same_value(parse(text), form, {{"x", x}, {"y", numeric(41, 2)}}), "the same value",
             parse(text), form);
    }
  }
  expect_radcan("log((1+sqrt(x))^y)", "y*log(1+sqrt(x))", formal);
  expect_radcan("log(exp(sin(x)*log(y)))", "sin(x)*log(y)", formal);
}

BOOST_AUTO_TEST_CASE(a_root_of_a_base_brings_no_logarithm_of_zero) {
  for (const char* text : {"(x^2)^(1+z/2)+(x^2)^(z-1)", "(x*y)^(1/2+z)+(x*y)^z",
                           "x^(1+z/2)+x^(z-1)", "x^(1+z/2)+x^(z-1)+sqrt(x)"}) {
    for (const radical_options& options :
         {radical_options(), radical_options().assume(parse("z") > 1)}) {
      const ex form = radcan(parse(text), options);
      for (const int x : {0, 3}) {
        expect(same_value(parse(text), form, {{"x", x}, {"y", 2}, {"z", numeric(3, 2)}}),
               "the same value", parse(text), form);
      }
      expect_form(radcan(form, options), form);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_form_of_a_constant_does_not_depend_on_the_budget) {
  const ex u = parse("(1+2*sin(sqrt(2))+2*log(-1-3*sqrt(3))-sqrt(5))^(-1)");
  const ex e = log(parse("sqrt(8)-2*sqrt(2)") - 2 * u) * log(-2 * u);
  const ex form = radcan(e, radical_options().rationalized());
  for (const int millions : {3, 5, 8, 13}) {
    try {
      expect_form(radcan(e, radical_options().rationalized().budget(1000000ULL * millions)), form);
    } catch (const radical_limit_error&) {
      continue;
    }
  }
}

BOOST_AUTO_TEST_CASE(a_constant_base_is_related_to_bases_that_vanish) {
  BOOST_CHECK(radical_is_zero(parse("3^(1+y)*(3*x)^z*x^(1+y)-(3*x)^(1+y+z)")) ==
              radical_answer::yes);
}

BOOST_AUTO_TEST_CASE(relations_in_a_radicand_come_before_its_formal_sign) {
  expect_proved("sqrt(2-sin(x)^2-cos(x)^2)", "1");
  expect_proved("sqrt(4+exp(x+y)^2-exp(2*x)*exp(2*y))", "2");
  expect_proved("sqrt(1+log(2*x)^2-(log(x)+log(2))^2)", "1");
}

BOOST_AUTO_TEST_CASE(a_root_that_a_logarithm_gives_gets_no_formal_sign) {
  const ex e = parse("exp(log(exp(I+I*x))/2)+x*exp(I+I*x)");
  BOOST_TEST(same_value(e, radcan(e), {{"x", 3}}));
}

BOOST_AUTO_TEST_CASE(a_zero_that_formal_signs_make_shows_at_once) {
  expect_form(radcan(parse("acosh(log(r))-log(log(r)+sqrt(log(r)^2-1))")), "0");
}

BOOST_AUTO_TEST_CASE(powers_inside_an_exponential_settle) {
  const ex e = parse("(sqrt(3)-2)*exp((1-I)/2*(2*I)^(sqrt(3)-2))+exp((2*I)^(sqrt(3)-5/2)/2)");
  const ex form = radcan(e);
  expect_same_value(e, form);
  expect_form(radcan(form), form);
}

BOOST_AUTO_TEST_CASE(a_modulus_adds_no_layer) {
  const ex e = parse("abs(log(4)+I*sqrt(5))");
  expect_same_value(e, radcan(e));
  BOOST_CHECK_EQUAL(depth_of(radcan(e)), 1);
  BOOST_CHECK(has_abs(radcan(e)));
}

BOOST_AUTO_TEST_CASE(half_a_logarithm_gets_no_formal_sign) {
  const radical_options left = radical_options().assume(parse("y") < 0);
  for (const char* text : {"exp(log(sin(y))/2)", "exp(log(y+2)/2)"}) {
    for (const int y : {-1, -4}) {
      BOOST_CHECK(same_value(parse(text), radcan(parse(text), left), {{"y", y}}));
    }
  }
}

BOOST_AUTO_TEST_CASE(assumptions_win_over_the_formal_branch) {
  expect_radcan("log(x^2)", "2*log(-x)", radical_options().formal_logs().assume(parse("x") < 0));
}

BOOST_AUTO_TEST_CASE(sines_stay_unless_they_all_cancel) {
  expect_proved("sin(x)^2+cos(x)^2", "1");
  expect_proved("2*cos(Pi/8)-sqrt(2+sqrt(2))", "0");
  expect_proved("cos(Pi/8)", "cos(Pi/8)");
  expect_proved("sin(2*x)+sin(x)", "sin(2*x)+sin(x)");
}

BOOST_AUTO_TEST_SUITE_END()
