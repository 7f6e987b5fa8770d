// Everyday expressions come out as a person would write them.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/length.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(spelling_suite)

namespace {

ex derivative(const formula& f) { return f.diff(ex_to<symbol>(parse("x"))); }

void expect_as_short_as(const formula& input, const formula& best, const region& d = anywhere()) {
  const ex result = expect_depth(input, depth_of(best), d);
  expect(leaves_of(result) <= leaves_of(best), "as short as " + to_text(best), input, result);
}

}  // namespace

BOOST_AUTO_TEST_CASE(derivatives) {
  expect_denests_to(derivative("log(x+sqrt(x^2+1))"), "1/sqrt(1+x^2)");
  expect_denests_to(derivative("atan(x/sqrt(1-x^2))"), "1/sqrt(1-x^2)");
  expect_denests_to(derivative("-x/25/sqrt(4*x^2-25)"), "1/(4*x^2-25)^(3/2)");
  expect_as_short_as(derivative("log((y+x+sqrt(x^2+z))/(y+x-sqrt(x^2+z)))"),
                     "2*(x*y-z)/sqrt(x^2+z)/(y^2+2*x*y-z)");
}

BOOST_AUTO_TEST_CASE(factors_fold_into_their_roots) {
  expect_denests_to("x*y/sqrt(x*y)", "sqrt(x*y)");
  expect_denests_to("(x-1)*(x+1)/sqrt(x^2-1)", "sqrt(x^2-1)");
  expect_as_short_as("(y*x+z)/x*sqrt(y+z/x)", "(y+z/x)^(3/2)");
}

BOOST_AUTO_TEST_CASE(factors_without_radicals_are_tidied) {
  expect_denests_to("((y+z*x^4)/y-1)*sqrt(x+1)", "z*x^4/y*sqrt(x+1)");
  expect_unchanged("(y+z*x^4)/y-1");
}

BOOST_AUTO_TEST_CASE(powers_of_sums_are_kept_and_found) {
  expect_unchanged("1/(y+z*sqrt(x))^3");
  expect_unchanged("(y+z*sqrt(x))^15");
  expect_denests_to(power_multiplied_out(parse("y+z*sqrt(x)"), 4), "(y+z*sqrt(x))^4");
  // The ring holds this root as sqrt(2)*sqrt(x+y+4).
  expect_as_short_as(power_multiplied_out(parse("5+z+3*sqrt(8+2*x+2*y)"), 3),
                     "(5+z+3*sqrt(8+2*x+2*y))^3");
}

BOOST_AUTO_TEST_CASE(rationalize_keeps_its_denominator_factored) {
  const ex input = parse("1/(y+z*sqrt(x))^3");
  expect_form(rationalize(input), "(y-z*sqrt(x))^3/(y^2-x*z^2)^3");
  expect_form(rationalize(parse("1/sqrt(x^2-1)")), "sqrt(x^2-1)/(x-1)/(x+1)");
}

BOOST_AUTO_TEST_CASE(one_root_has_one_spelling) {
  const ex result = expect_depth("sin(sqrt(x^2+x))+1/(1+sqrt(x*(x+1)))", 1);
  BOOST_CHECK_EQUAL(indices_of(result).size(), 1U);
}

BOOST_AUTO_TEST_CASE(real_constants_are_written_real) {
  expect_denests_to("sqrt(1+I)+sqrt(1-I)", "sqrt(2+2*sqrt(2))");
  expect_denests_to("(-1)^(1/4)+1/(-1)^(1/4)", "sqrt(2)");
}

BOOST_AUTO_TEST_CASE(complex_constants_are_polar_or_rectangular) {
  expect_denests_to("(1+I)^(1/3)", "2^(1/6)*(-1)^(1/12)");
  expect_denests_to("sqrt(-1+2*I*sqrt(2))", "1+I*sqrt(2)");
}

BOOST_AUTO_TEST_CASE(roots_join_where_their_arguments_add) {
  expect_denests_to("sqrt(1-z)*sqrt(1+z)", "sqrt(1-z^2)");
  expect_denests_to("sqrt(p+I)*sqrt(p-I)", "sqrt(p^2+1)");
  expect_unchanged("sqrt(z-1)*sqrt(z+1)");
}

BOOST_AUTO_TEST_CASE(a_positive_factor_leaves_a_root_beside_floats) {
  expect_form(denest(parse("sqrt(m^2*x+0.5*m^2*y)")), "m*sqrt(x+0.5*y)");
}

BOOST_AUTO_TEST_CASE(a_second_call_finds_nothing_more) {
  expect_depth("sqrt(-3*I-3*sqrt(8))", 1);
  expect_depth("sqrt(2)*exp(asinh(I*x)/2)+(sqrt(1-x^2)+I*x)*(3+2*x^2)/2", 1,
               where({parse("x") > -1, parse("x") < 1}));
  const ex cubed = expand(parse("(2*x^(1/3)-3)^3*(sqrt(x-1)-3*x^(1/3))"));
  expect_depth(pow(cubed, numeric(1, 3)) + parse("3*(sqrt(x-1)-3*x^(1/3))^(1/3)"), 2);
  expect_depth("(3+sqrt(x^3+x^2)*(2+x))/(3-sqrt(x^2)*sqrt(1+x)*(2+x))", 1,
               where({parse("x") > -1, parse("x") < 2}));
}

BOOST_AUTO_TEST_CASE(what_cannot_be_written_has_no_stand_in) {
  const region right = where({parse("x") > 0});
  const ex t = parse("sqrt(2*sqrt(x)+sqrt(x/y))");
  const ex input = t * parse("(1+sqrt(x))*(2+sqrt(x))") + t / parse("x^(1/4)");
  for (unsigned long long work = 10000; work < 10000000; work += work / 8) {
    const ex result = denest(input, radical_options(right.options).budget(work));
    expect_same_value(input, result, right);
    expect(is_no_longer(result, input), "no longer", input, result);
  }
  expect_depth("sqrt(x)/(sqrt(x)-sqrt(x/y))", 1, right);
}

BOOST_AUTO_TEST_CASE(clearing_a_radicand_of_fractions_is_not_worth_a_leaf) {
  for (const char* input : {"(1+3*sqrt(2*I-3/4))^2", "(2+3*sqrt(2*sqrt(2)+6^(1/4)/2-3/2))^2"}) {
    const ex result = expect_depth(input, 2);
    expect(leaves_of(result) <= leaves_of(parse(input)), "no longer", parse(input), result);
  }
}

BOOST_AUTO_TEST_CASE(roots_of_negative_numbers_settle_in_one_call) {
  expect_depth("sqrt(3070*sqrt(-8)-32*sqrt(-2)*sqrt(-8)*sqrt(12))", 1);
  expect_depth("sqrt(42*sqrt(-2)-12*sqrt(-3)*sqrt(-2)*sqrt(6))", 1);
}

BOOST_AUTO_TEST_SUITE_END()
