// Clearing radicals from denominators.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(rationalize_suite)

namespace {

void expect_rationalized(const formula& input, const region& d = anywhere()) {
  const ex result = rationalize(input, d.options);
  expect_same_value(input, result, d);
  expect(radical_denominators(result).empty(), "rational denominators", input, result);
  expect(depth_of(result) <= depth_of(input), "no deeper", input, result);
  const ex again = rationalize(result, d.options);
  expect(again.is_equal(result), "idempotence", result, again);
}

}  // namespace

BOOST_AUTO_TEST_CASE(square_roots) {
  expect_form(rationalize(parse("1/(1+sqrt(2))")), "sqrt(2)-1");
  expect_form(rationalize(parse("2/(sqrt(5)-sqrt(3))")), "sqrt(5)+sqrt(3)");
  expect_rationalized("(1+sqrt(7))/(2-sqrt(3))^3");
  expect_rationalized("1/(1+1/(1+1/(1+sqrt(2))))");
}

BOOST_AUTO_TEST_CASE(any_number_of_terms) {
  // From five surds on, multiplying by one conjugate no longer shortens the denominator.
  for (int count = 2; count <= 6; ++count) expect_rationalized(1 / sum_of_surds(count));
}

BOOST_AUTO_TEST_CASE(any_index) {
  for (int index = 3; index <= 13; ++index) expect_rationalized(1 / (1 + root(3, index)));
  expect_rationalized("1/(sqrt(2)+3^(1/3)+5^(1/5))");
}

BOOST_AUTO_TEST_CASE(related_radicals_whose_conjugate_vanishes) {
  expect_rationalized("1/(sqrt(2)*sqrt(3)+sqrt(6))");
  expect_rationalized("1/(sqrt(3+2*sqrt(2))+1+sqrt(2))");
  expect_rationalized("1/(sqrt(2+sqrt(2))*sqrt(2-sqrt(2))+sqrt(2))");
}

BOOST_AUTO_TEST_CASE(nested_and_complex_denominators) {
  for (const char* input :
       {"1/sqrt(1+sqrt(2))", "(1+sqrt(3))^(-2/3)", "1/(1+sqrt(2+sqrt(2+sqrt(2))))",
        "sqrt(1+1/(2+sqrt(5)))", "1/(1+sqrt(-2))", "1/(2+(-1)^(1/5))", "1/(I+(-2)^(1/3))"}) {
    expect_rationalized(input);
  }
}

BOOST_AUTO_TEST_CASE(symbolic_denominators) {
  for (const char* input :
       {"1/(1+sqrt(x))", "1/(sqrt(x)+sqrt(y))", "1/(x+sqrt(2))", "y/(x^(1/3)-2)",
        "1/(x+sqrt(x^2+1))", "1/(Pi+sqrt(3))", "1/(sqrt(sin(x))+2)", "1/(2+sqrt(1+sqrt(x)))"}) {
    expect_rationalized(input);
  }
}

BOOST_AUTO_TEST_CASE(related_constants_beside_symbols) {
  for (const char* text :
       {"x+x*(-1)^(1/5)", "x+y*(-1)^(1/3)+x*(-1)^(1/3)+y", "x*(1+(-1)^(1/15))+y*(1+(-1)^(1/5))",
        "sqrt(x)+sqrt(x)*(-1)^(1/7)", "(1+(-1)^(1/5))*sqrt(x)+(1-(-1)^(2/5))*y", "Pi+Pi*(-1)^(1/9)",
        "x*sqrt(2)+x*(-1)^(1/4)+y*(sqrt(2)+(-1)^(1/4))",
        "x*(sqrt(3+sqrt(2))+sqrt(3-sqrt(2))+sqrt(6+2*sqrt(7)))",
        "x*sqrt(1+sqrt(2))*sqrt(1+sqrt(3))+y*sqrt(1+sqrt(2)+sqrt(3)+sqrt(6))+x+y"}) {
    const ex bottom = parse(text);
    expect_rationalized(1 / bottom);
    const ex form = radcan(1 / bottom, radical_options().rationalized(true));
    expect(radical_denominators(form).empty(), "rational denominators", bottom, form);
    BOOST_CHECK_EQUAL(radical_rank(matrix{{bottom, 1}, {0, bottom}}), 2U);
  }
}

BOOST_AUTO_TEST_CASE(a_root_of_unity_brings_no_pole_from_the_rest_of_its_polynomial) {
  const ex result = rationalize(parse("1/(x+(-1)^(1/3))"));
  BOOST_CHECK(same_value(result, parse("1/(1+(-1)^(1/3))"), {{"x", 1}}));
}

BOOST_AUTO_TEST_CASE(a_norm_that_is_a_root) {
  const ex input = parse("1/(1+sqrt(1+sqrt(x)))");
  const ex result = rationalize(input);
  expect_same_value(input, result);
  // GiNaC writes sqrt(x)/x as x^(-1/2), so that one may stay.
  for (const ex& reciprocal : radical_denominators(result)) {
    expect(reciprocal.op(0).is_equal(parse("x")), "rational denominators", input, result);
  }
}

BOOST_AUTO_TEST_CASE(a_zero_divisor_keeps_its_value) {
  // Each denominator's conjugate is zero wherever the denominator is not.
  const region right = where({parse("r") > 0});
  for (const char* input : {"1/(r+sqrt(r^2))", "1/(sqrt(r*p)+sqrt(r)*sqrt(p))"}) {
    const ex result = rationalize(parse(input));
    expect_same_value(input, result, right);
    expect_same_value(input, rationalize(parse(input), right.options), right);
  }
}

BOOST_AUTO_TEST_CASE(inside_functions_and_containers) {
  expect_rationalized("sin(1/(1+sqrt(2)))+x^(1/(sqrt(3)-1))");
  expect_rationalized(ex(lst{parse("1/(1+sqrt(2))"), matrix{{parse("x/(2^(1/3)+1)"), 1}}}));
}

BOOST_AUTO_TEST_CASE(random_denominators) {
  random_source random(14);
  for (int trial = 0; trial < 80; ++trial) {
    const ex first = root(random.pick({2, 3, 6, -2, -3}), random.between(2, 4));
    const ex second = random.one_in(3) ? root(combination(random, {first})) : root(5);
    const ex bottom = combination(random, {first, second});
    expect_rationalized(combination(random, {first}) / bottom);
  }
}

BOOST_AUTO_TEST_CASE(the_imaginary_unit_counts_as_a_radical) {
  expect_form(rationalize(parse("1/(x+I)")), "(x-I)/(x^2+1)");
}

BOOST_AUTO_TEST_CASE(a_function_of_a_root_counts_as_a_symbol) {
  expect_rationalized("1/(12+9*sqrt(2)+sin(sqrt(7)))");
  expect_rationalized("1/(8+sqrt(2*sin(sqrt(5))+3*sqrt(2)))");
  expect_rationalized("1/(sqrt(3)+log(x+sqrt(2)))");
}

// GiNaC would take the simplified sum for positive and cancel the root against the square.
BOOST_AUTO_TEST_CASE(a_denominator_in_a_radicand_that_cannot_be_rebuilt) {
  const ex input = parse("sqrt((2+3/sqrt(2+2*sqrt(-p)))^2)");
  const ex result = rationalize(input);
  expect_same_value(input, result);
  for (const ex& left : radical_denominators(result)) {
    expect(radical_denominators(1 / left.op(0)).empty(), "a polynomial radicand", input, result);
  }
}

BOOST_AUTO_TEST_CASE(a_radicand_that_is_shorter_with_its_denominator) {
  expect_rationalized("sqrt(x+16*(-2/3-sqrt(3*sqrt(5)-1)/4)^(-1/3))");
}

// GiNaC would turn sqrt(1/(x-2)) into (x-2)^(-1/2).
BOOST_AUTO_TEST_CASE(a_radicand_that_cancels_to_a_reciprocal) {
  expect_rationalized("1/(3-2*sqrt((2+x)/(x^2-4)))");
  expect_rationalized("(3-2*sqrt((2+x)/(x^2-4)))^(-1/4)");
}

BOOST_AUTO_TEST_CASE(a_divisor_of_zero_stays_in_one_spelling) {
  const ex input = parse("(-x)^(1/3)/(sqrt(2)*sqrt(-x^2)-sqrt(-2)*x)");
  const ex result = rationalize(input);
  const point at{{"x", numeric(-3, 2)}};
  expect(same_value(input, result, at), "the same value", input, result);
  expect_form(rationalize(result), result);
}

BOOST_AUTO_TEST_SUITE_END()
