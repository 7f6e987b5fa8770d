// Real roots, real and imaginary parts, and trigonometric values.
#include <boost/test/unit_test.hpp>
#include <stdexcept>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(exact_values_suite)

namespace {

bool has_call(const ex& e) {
  return any_part(e, [](const ex& part) { return is_a<function>(part); });
}

/// All three have their values, and are real throughout where the symbols are real.
void expect_parts(const formula& e, const region& d = anywhere()) {
  for (const auto& [found, wanted] :
       {std::pair<ex, ex>{radical_real_part(e, d.options), real_part_function(e).hold()},
        {radical_imag_part(e, d.options), imag_part_function(e).hold()},
        {radical_abs(e, d.options), abs(e).hold()}}) {
    expect_same_value(wanted, found, d);
    expect(is_real_throughout(found, d.points[0]), "no complex subexpression", e, found);
  }
}

ex expect_radicals(const formula& e) {
  const ex found = to_radicals(e);
  expect_same_value(e, found);
  expect(!has_call(found), "no call", e, found);
  return found;
}

}  // namespace

BOOST_AUTO_TEST_CASE(parts_that_ginac_gets_wrong) {
  expect_form(radical_abs(parse("1+I*sqrt(3)")), "2");
  expect_form(radical_real_part(parse("(-8)^(1/3)")), "1");
  expect_form(radical_imag_part(parse("1/(1+sqrt(-2))")), "-sqrt(2)/3");
  expect_form(radical_abs(parse("(2+I*sqrt(3))^(1/3)")), "7^(1/6)");
  expect_form(radical_imag_part(parse("(1+sqrt(-7))^(1/3)+(1-sqrt(-7))^(1/3)")), "0");
  expect_form(radical_imag_part(parse("log(1+I*sqrt(3))")), "Pi/3");
  expect_form(radical_real_part(parse("{sqrt(-3),exp(I*atan(3/4)/2)}")), "{0,3*sqrt(10)/10}");
}

BOOST_AUTO_TEST_CASE(angles_appear_only_where_radicals_fail) {
  for (const char* e : {"sqrt(1+I)", "(1+I)^(1/3)", "(-1)^(1/17)", "(2-3*I)^(3/4)",
                        "sqrt(1+sqrt(1+sqrt(1+I)))", "(1-sqrt(3))^(1/5)"}) {
    expect_parts(e);
    expect(!has_call(radical_real_part(parse(e))), "no call", parse(e), 0);
  }
  expect_form(radical_real_part(parse("(1+2*I)^(1/3)")), "5^(1/6)*cos(atan(2)/3)");
}

BOOST_AUTO_TEST_CASE(roots_and_functions_in_every_quadrant_and_on_the_axes) {
  for (const int a : {-2, 0, 3}) {
    for (const int b : {-1, 0, 2}) {
      if (a == 0 && b == 0) continue;
      const ex z = root(2) * a + I * root(3) * b;
      for (const ex& e : exvector{root(z), pow(z, numeric(-2, 3)), pow(z, root(2) + I), exp(z),
                                  log(z), sin(z), cos(z), tan(z), sinh(z), cosh(z), tanh(z),
                                  asin(z), acos(z), atan(z), asinh(z), acosh(z), atanh(z)}) {
        expect_parts(e);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(symbols_follow_the_assumptions) {
  for (const char* e : {"sqrt(p+I*q)", "sqrt(r+I*s)", "sqrt(r)", "r^(2/3)", "(r+I*s)^3/(r-I)",
                        "(r+I*p)^(1/3)", "sqrt(x)", "x*y^2", "exp(I*r)*log(r)"}) {
    expect_parts(e);
  }
  expect_form(radical_imag_part(parse("sqrt(x)"), radical_options().assume(parse("x") < 0)),
              "sqrt(-x)");
  expect_form(radical_abs(parse("x^3")), "abs(x)^3");
  // On the cut the root lies above the axis, although the sign of the imaginary part is 0.
  BOOST_TEST(same_value(radical_imag_part(parse("sqrt(r+I*s)")), 2, {{"r", -4}, {"s", 0}}));
}

BOOST_AUTO_TEST_CASE(constructible_angles_get_real_square_roots) {
  for (const int n : {5, 8, 12, 15, 16, 17, 20, 24, 34, 51, 60, 64}) {
    for (const int k : {1, 7}) {
      for (const ex& e : exvector{cos(k * Pi / n), sin(k * Pi / n), tan(k * Pi / n)}) {
        expect(is_real_throughout(expect_radicals(e)), "real radicals", e, 0);
      }
    }
  }
  BOOST_TEST(depth_of(expect_radicals("cos(2*Pi/17)")) == 3);
  BOOST_TEST(depth_of(expect_radicals("cos(2*Pi/257)")) == 7);
  expect_form(to_radicals(parse("2*cos(Pi/16)")), "sqrt(2+sqrt(2+sqrt(2)))");
  expect_form(to_radicals(parse("cos(atan(3/4)/2)")), "3*sqrt(10)/10");
  expect_form(to_radicals(parse("exp(2*I*Pi/3)")), "I*sqrt(3)/2-1/2");
}

BOOST_AUTO_TEST_CASE(a_whole_may_be_constructible_though_its_parts_are_not) {
  expect_form(to_radicals(parse("tan(3*Pi/11)+4*sin(2*Pi/11)")), "sqrt(11)");
  expect_form(to_radicals(parse("tan(2*Pi/13)+4*sin(6*Pi/13)")), "sqrt(13+2*sqrt(13))");
  expect_form(to_radicals(parse("x*cos(Pi/7)*cos(2*Pi/7)*cos(3*Pi/7)+cos(1)")), "x/8+cos(1)");
}

BOOST_AUTO_TEST_CASE(other_values_get_complex_roots_and_the_rest_stays) {
  for (const char* e : {"cos(Pi/7)", "tan(Pi/9)", "sin(Pi/1000003)", "cos(atan(2)/3)",
                        "sinh(log(2)/3)", "cos(atan(r)/2)"}) {
    expect_radicals(e);
  }
  expect_form(to_radicals(parse("sin(x+Pi/8)+exp(1)")), "sin(x+Pi/8)+exp(1)");
  expect_form(to_radicals(parse("sin(2*cos(Pi/8))")), "sin(sqrt(2+sqrt(2)))");
}

BOOST_AUTO_TEST_CASE(every_function_obeys_real_roots) {
  const radical_options real = radical_options().real_roots();
  const ex one = parse("(2+sqrt(5))^(1/3)+(2-sqrt(5))^(1/3)");
  const ex x = parse("x");
  for (const ex& found :
       {denest(one, real), denest_report(one, real).result, denest_pass(real)(one),
        radcan(one, real), radcan_pass(real)(one), rationalize(1 / one, real),
        radical_real_part(one, real), radical_imag_part(I * one, real), radical_abs(one, real),
        to_radicals(one, real), radical_lsolve(x == one, x, real),
        radical_solve(x - one, x, real).op(0), x - radical_minpoly(one, x, real),
        ex(radical_sign(one, real)), ex(radical_rank(matrix{{one, 1}, {1, 1}}, real))}) {
    expect_form(found, "1");
  }
  BOOST_CHECK(radical_is_zero(one - 1, real) == radical_answer::yes);
  BOOST_CHECK(radical_is_zero(one - 1) == radical_answer::no);
}

BOOST_AUTO_TEST_CASE(a_real_root_of_open_sign_gets_csgn) {
  const radical_options real = radical_options().real_roots();
  const ex found = denest(parse("r^(1/3)"), real);
  BOOST_TEST(same_value(found, -2, {{"r", -8}}));
  BOOST_TEST(same_value(found, 2, {{"r", 8}}));
  BOOST_TEST(same_value(found, 0, {{"r", 0}}));
  expect_form(denest(parse("x^(1/3)"), real), "x^(1/3)");
}

BOOST_AUTO_TEST_CASE(real_roots_of_open_sign_go_over_their_factors) {
  const radical_options real = radical_options().real_roots();
  expect_form(denest(parse("(r^3*s^6)^(1/3)"), real), "r*s^2");
  expect_form(denest(parse("(-r^3-3*r^2-3*r-1)^(1/3)"), real), "-r-1");
  expect_form(denest(parse("r^(1/3)*(r^2)^(1/3)"), real), "r");
  expect_form(denest(parse("(r*s)^(1/3)-r^(1/3)*s^(1/3)"), real), "0");
  expect_form(denest(parse("(1+3*p+(p+3)*sqrt(p))^(1/3)+(1+3*p-(p+3)*sqrt(p))^(1/3)"), real), "2");
  const ex found = denest(parse("(-2*r^5*s/(r^2+7))^(1/3)*s^(2/5)"), real);
  BOOST_TEST(same_value(found, parse("-1024*2^(1/3)"), {{"r", -1}, {"s", -32768}}));
  BOOST_TEST(same_value(found, parse("2^(1/3)/2"), {{"r", -1}, {"s", 1}}));
  BOOST_TEST(same_value(found, 0, {{"r", 0}, {"s", -1}}));
}

BOOST_AUTO_TEST_CASE(equal_cosines_and_moduli_collect) {
  expect_form(radical_real_part(parse("(-1)^(2/9)-(-1)^(7/9)")), "2*cos(2*Pi/9)");
  expect_form(radical_real_part(parse("(1+sqrt(-2))^(-1/3)*3^(1/6)")), "cos(atan(sqrt(2))/3)");
  const ex z = parse("z");
  const ex norm = pow(real_part(z), 2) + pow(imag_part(z), 2);
  expect_form(radical_abs(z * conjugate(z)), norm);
  expect_form(radical_abs(pow(z, -4)), pow(norm, -2));
}

BOOST_AUTO_TEST_CASE(height_is_charged) {
  ex tall = parse("sqrt(8)");
  for (int level = 0; level < 500; ++level) tall = sin(tall + 1);
  BOOST_CHECK_THROW(radical_real_part(tall, radical_options().budget(10000000)),
                    radical_limit_error);
  BOOST_TEST(radical_imag_part(tall).is_zero());
}

BOOST_AUTO_TEST_CASE(floats_and_relations_are_refused) {
  for (const auto f : {radical_real_part, radical_imag_part, radical_abs, to_radicals}) {
    BOOST_CHECK_THROW(f(parse("sin(0.5*x)"), radical_options()), std::invalid_argument);
  }
  BOOST_CHECK_THROW(radical_abs(parse("x") == 1), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(atan2_has_two_arguments) {
  for (const char* e : {"atan2(abs(r+I),s)", "I*atan2(sqrt(8),-3)", "atan2(x+conjugate(x),3)"}) {
    expect_same_value(ex(abs(parse(e)).hold()), radical_abs(parse(e)));
    expect_same_value(ex(real_part_function(parse(e)).hold()), radical_real_part(parse(e)));
  }
  for (const char* e : {"atan2(1,x)", "atan2(sqrt(-2),3)"}) {
    expect_form(radical_imag_part(parse(e)), ex(imag_part_function(denest(parse(e))).hold()));
  }
}

BOOST_AUTO_TEST_CASE(a_power_of_zero_needs_no_logarithm) {
  expect_form(radical_real_part(parse("0^x")), ex(real_part_function(parse("0^x")).hold()));
}

BOOST_AUTO_TEST_SUITE_END()
