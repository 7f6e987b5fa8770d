// Caviness and Fateman's forms.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(radcan_suite)

namespace {

radical_options form_1() { return radical_options().rationalized(); }
radical_options form_2() { return radical_options().squarefree(); }

void expect_canonical(const formula& a, const formula& b) {
  const ex first = radcan(a, form_1());
  const ex second = radcan(b, form_1());
  expect(first.is_equal(second), "one form for " + to_text(lst{a, b}), first, second);
  expect(radcan(first, form_1()).is_equal(first), "idempotence", first, radcan(first, form_1()));
  expect(radcan(a - b, form_2()).is_zero(), "zero in form 2", a - b, radcan(a - b, form_2()));
}

void expect_canonical_constants(const formula& a, const formula& b) {
  expect_same_value(a, b);
  expect_same_value(a, radcan(a, form_1()));
  expect_canonical(a, b);
}

/// The distinct radicands in e.
exset radicands_of(const ex& e) {
  exset found;
  any_part(e, [&](const ex& part) {
    if (is_root(part)) found.insert(part.op(0));
    return false;
  });
  return found;
}

/// Two spellings of one radical.
using spellings = std::pair<const char*, const char*>;

/// Builds one quotient from the first spellings, and a multiplied-out one from the second.
std::pair<ex, ex> random_pair(random_source& random, std::initializer_list<spellings> radicals) {
  const spellings u = random.pick(radicals);
  const spellings v = random.pick(radicals);
  const int a = random.nonzero(4);
  const int b = random.between(5, 9);
  const int c = random.between(5, 9);
  const ex top = a + parse(u.second);
  const ex bottom = b + parse(v.second);
  const ex common = c + parse(u.second);
  return {(a + parse(u.first)) / (b + parse(v.first)),
          multiplied_out(top, common) / multiplied_out(bottom, common)};
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_formal_branch) {
  expect_form(radcan(parse("sqrt(x^2)")), "x");
  expect_form(radcan(parse("sqrt(x^2-1)/sqrt(x-1)")), "sqrt(x+1)");
  expect_form(radcan(parse("sqrt(x*y)-sqrt(x)*sqrt(y)")), "0");
  expect_form(radcan(parse("(x^3+3*x^2+3*x+1)^(1/3)")), "x+1");
}

BOOST_AUTO_TEST_CASE(assumptions_that_decide_a_sign_win) {
  const ex x = parse("x");
  expect_form(radcan(parse("sqrt(x^2)"), where({x < 0}).options), "-x");
  for (const region& d : {where({x < -1}), where({x > -1, x < 1}), where({x > 1})}) {
    for (const char* input : {"sqrt(x^2-1)/sqrt(x-1)", "sqrt(x^2-2*x+1)", "((x+1)^3)^(1/3)"}) {
      expect_same_value(input, radcan(parse(input), d.options), d);
    }
  }
}

BOOST_AUTO_TEST_CASE(constants_keep_their_principal_value) {
  for (const char* input : {"sqrt((1-sqrt(2))^2)", "(-8)^(1/3)", "((1-sqrt(3))^3)^(1/3)",
                            "sqrt(-2)*sqrt(-3)", "sqrt(p*(1-sqrt(2))^2)", "sqrt(-4*p)"}) {
    expect_same_value(input, radcan(parse(input)));
    expect_same_value(input, radcan(parse(input), form_2()));
  }
}

BOOST_AUTO_TEST_CASE(form_1_factors_and_form_2_does_not) {
  const ex e = parse("sqrt((x^2-1)*(x+2)^2)");
  expect_form(expand(radcan(e)), expand(parse("(x+2)*sqrt(x-1)*sqrt(x+1)")));
  expect_form(expand(radcan(e, form_2())), expand(parse("(x+2)*sqrt(x^2-1)")));
}

BOOST_AUTO_TEST_CASE(a_list_or_matrix_has_one_basis) {
  const ex a = parse("sqrt(x^2-1)");
  const ex b = parse("sqrt(x^2+3*x+2)");
  const exset basis{parse("x-1"), parse("x+1"), parse("x+2")};
  for (const ex& e : {ex(lst{a, b}), ex(matrix{{a, 0}, {1, b}})}) {
    const ex result = radcan(e, form_2());
    expect(std::ranges::equal(radicands_of(result), basis, ex_is_equal()), "one basis", e, result);
  }
}

BOOST_AUTO_TEST_CASE(the_rationalized_option) {
  for (const char* input : {"1/(1+sqrt(2)+sqrt(3))", "1/(1+sqrt(p))", "q/(p^(1/3)-2)"}) {
    const ex result = radcan(parse(input), form_1());
    expect_same_value(input, result);
    expect(radical_denominators(result).empty(), "a rational denominator", parse(input), result);
  }
}

BOOST_AUTO_TEST_CASE(the_combined_option) {
  const radical_options combined = radical_options().combined();
  expect_form(radcan(parse("sqrt(x)*sqrt(y)"), combined), "sqrt(x*y)");
  expect_form(radcan(parse("sqrt(2)*sqrt(3)"), combined), "sqrt(6)");
  const ex result = radcan(parse("(p+1)^(1/3)*(p+2)^(1/3)"), combined);
  expect_same_value("(p+1)^(1/3)*(p+2)^(1/3)", result);
  BOOST_CHECK_EQUAL(radicands_of(result).size(), 1U);
}

BOOST_AUTO_TEST_CASE(the_phases_repeat_and_enter_functions) {
  expect_form(radcan(parse("sin(sqrt(x^2-1)/sqrt(x-1))-sin(sqrt(x+1))")), "0");
  expect_form(radcan(parse("sqrt(1+sqrt(4*x^2)+x^2)")), "x+1");
  expect_form(radcan(parse("sqrt(log(sqrt(8)*x)*log(2*sqrt(2)*x))")), "log(x)+3/2*log(2)");
}

BOOST_AUTO_TEST_CASE(multivariate_radicands) {
  expect_canonical(root(expand(parse("(x+y+z+1)^4*(x*y+z)^3"))), "(x+y+z+1)^2*(x*y+z)^(3/2)");
  expect_canonical("sqrt(x^3+y^3)/sqrt(x+y)", "sqrt(x^2-x*y+y^2)");
}

BOOST_AUTO_TEST_CASE(equal_constants_have_one_form) {
  for (const auto& [a, b] :
       std::initializer_list<spellings>{{"sqrt(6)", "sqrt(2)*sqrt(3)"},
                                        {"sqrt(2/3)", "sqrt(6)/3"},
                                        {"12^(1/3)*18^(1/6)", "2^(5/6)*3^(2/3)"},
                                        {"1/(2^(1/3)-1)", "1+2^(1/3)+4^(1/3)"},
                                        {"(-1)^(1/4)", "(1+I)/sqrt(2)"},
                                        {"(-1)^(1/3)", "1+(-1)^(2/3)"},
                                        {"(-27)^(1/6)", "3/2+sqrt(-3)/2"},
                                        {"(-1)^(1/5)-(-1)^(4/5)", "(1+sqrt(5))/2"},
                                        {"(-1)^(2/7)+(-1)^(4/7)+(-1)^(8/7)", "(sqrt(-7)-1)/2"},
                                        {"(-1)^(1/9)*(1+sqrt(-3))", "2*(-1)^(4/9)"}}) {
    expect_canonical_constants(a, b);
  }
}

BOOST_AUTO_TEST_CASE(random_spellings_of_constants) {
  random_source random(12);
  for (int trial = 0; trial < 80; ++trial) {
    const auto [a, b] = random_pair(random, {{"sqrt(8)", "2*sqrt(2)"},
                                             {"sqrt(6)", "sqrt(10)*sqrt(15)/5"},
                                             {"4^(1/3)", "2/2^(1/3)"},
                                             {"sqrt(2)", "(-1)^(1/4)-(-1)^(3/4)"},
                                             {"sqrt(-3)", "2*(-1)^(1/3)-1"},
                                             {"(-2)^(1/3)", "2^(1/3)*(1+sqrt(-3))/2"},
                                             {"(-1)^(1/5)", "1+(-1)^(2/5)-(-1)^(3/5)+(-1)^(4/5)"}});
    expect_canonical_constants(a, b);
  }
}

BOOST_AUTO_TEST_CASE(random_spellings_with_symbols) {
  random_source random(13);
  for (int trial = 0; trial < 60; ++trial) {
    const auto [a, b] = random_pair(random, {{"sqrt(x^3)", "x*sqrt(x)"},
                                             {"sqrt(x^2-1)", "sqrt(x-1)*sqrt(x+1)"},
                                             {"sqrt(x*y)", "y*sqrt(x)/sqrt(y)"},
                                             {"(x^2+2*x+1)^(1/3)", "(x+1)^(2/3)"},
                                             {"sqrt(8*x+8)", "2*sqrt(2)*sqrt(x+1)"},
                                             {"(-1)^(1/3)*x", "x*(1+sqrt(-3))/2"}});
    expect_canonical(a, b);
  }
}

BOOST_AUTO_TEST_CASE(a_nested_square_is_found_in_one_call) {
  expect_form(radcan(parse("sqrt(q^2+p/16+sqrt(p-sqrt(q))*q/2-sqrt(q)/16)")),
              "q+sqrt(p-sqrt(q))/4");
}

BOOST_AUTO_TEST_CASE(a_form_does_not_change_in_a_fresh_tower) {
  const radical_options options = radical_options().combined();
  for (const char* input :
       {"sqrt((3*I*Pi+sqrt(p*q)+q+3*log(3))^2)", "(x-1+2*(sqrt(x^2-4)-x)^(1/4))^2"}) {
    const ex form = radcan(parse(input), options);
    expect_form(radcan(form, options), form);
  }
}

BOOST_AUTO_TEST_CASE(the_conjugate_of_a_radical_has_no_formal_sign) {
  const ex input = parse("sqrt(1+conjugate((sqrt(1-sqrt(p))-3)^2))");
  expect_same_value(input, radcan(input));
}

// FLINT's default factoring aborts on this product before version 3.2.
BOOST_AUTO_TEST_CASE(factors_in_four_variables) {
  const ex f = parse("3*t*s^2*y^2-3*t^2*x*y^2-t*s*x^2*y^2-2*t*s*x^2*y-s*x^2*y+3*s*x^2+s*x*y^2-x");
  const ex g =
      parse("2*t^2*s^2*x^2-t^2*s*x^2-3*t*s^2*x*y^2-t*s^2*x*y-3*t*s*y-t*s+3*t+3*s*x*y+3*x*y");
  expect_canonical(root(expand(f * g), 3) + root(f, 3), root(f * g, 3) + root(f, 3));
  BOOST_CHECK_EQUAL(radicands_of(radcan(root(expand(f * g)))).size(), 2U);
}

BOOST_AUTO_TEST_CASE(the_radicands_that_are_left_get_their_leading_signs) {
  const radical_options negative = form_1().assume(parse("x") < 0);
  expect_form(radcan(parse("sqrt(x^6-5*x^4+7*x^2-3)"), negative), "(x^2-1)*sqrt(x^2-3)");
  for (const char* input : {"sqrt(x^2-2+3*sqrt(x^2))", "sqrt(4*x^2+4*x+1)+sqrt(x^2-2)"}) {
    const ex form = radcan(parse(input), negative);
    expect_form(radcan(form, negative), form);
    BOOST_CHECK(same_value(parse(input), form, {{"x", -10}}));
  }
}

BOOST_AUTO_TEST_CASE(calls_under_roots_settle_in_one_call) {
  const radical_options negative = radical_options().assume(parse("x") < 0);
  const ex form = radcan(parse("sqrt(1+log(x)^2)+log(x)+exp(asinh(log(x))/2)"), negative);
  expect_form(radcan(form, negative), form);
}

// The first step respells a call, which changes the radicand's leading term.
BOOST_AUTO_TEST_CASE(leading_signs_may_leave_the_first_region) {
  const radical_options large = radical_options().assume(lst{parse("x") > 1, parse("y") > 1});
  const ex sum = parse("atan(exp(y/2))+atan(2/(3*x))");
  const ex angle = parse("atan(-(3*exp(y/2)+2/x)/(2*exp(y/2)/x-3))");
  const ex form = radcan(root(1 - sum * sum + sum * angle), large);
  expect_form(radcan(form, large), form);
}

// Either sign for x gives a radicand whose leading sign holds only where x has the other.
BOOST_AUTO_TEST_CASE(without_a_settled_choice_the_principal_branch_is_kept) {
  const radical_options small = radical_options().assume(lst{parse("x") > -1, parse("x") < 1});
  const ex input = parse("sqrt(1-x^2+exp(log(x^2)/2)*sqrt(x^2))");
  const ex form = radcan(input, small);
  expect_form(radcan(form, small), form);
  for (const int s : {-1, 1}) BOOST_CHECK(same_value(input, form, {{"x", numeric(9 * s, 10)}}));
}

BOOST_AUTO_TEST_CASE(a_complex_modulus_beside_a_call_adds_no_root) {
  const ex input = parse("(log(1/3)+sqrt(2*abs(1/4+3*sqrt(-10)+I*Pi)-sqrt(-3)))^3");
  const ex form = radcan(input);
  BOOST_CHECK(same_value(input, form));
  BOOST_CHECK_LE(depth_of(form), depth_of(input));
}

BOOST_AUTO_TEST_SUITE_END()
