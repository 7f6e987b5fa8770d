// Inputs on which GiNaC's own info(), normal(), factor(), evalf() or automatic rules go wrong.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(pitfalls_suite)

namespace {

/// The functions that promise the value on the whole domain.
void expect_value_kept(const formula& input, const region& d = anywhere()) {
  expect_depth(input, depth_of(input), d);
  expect_same_value(input, rationalize(input, d.options), d);
}

void expect_constant_kept(const formula& input) {
  expect_value_kept(input);
  expect_same_value(input, radcan(input));
  expect_same_value(input, radcan(input, radical_options().combined().rationalized()));
}

}  // namespace

// GiNaC turns (1/u)^c into u^(-c), which is wrong for a negative u.
BOOST_AUTO_TEST_CASE(a_radicand_that_simplifies_to_a_reciprocal) {
  expect_constant_kept("sqrt((sqrt(8)-2*sqrt(2)+1)/(1-sqrt(3)))");
  expect_constant_kept("((sqrt(3+sqrt(8))-sqrt(2))/(1-5^(1/3)))^(1/3)");
  expect_value_kept("sqrt((sqrt(3+sqrt(8))-sqrt(2))/x)");
  expect_value_kept("sqrt(sqrt(8)/(sqrt(2)*r))");
  expect_value_kept("sqrt(1/x+sqrt(8)-2*sqrt(2))");
}

// Its info(positive) is true for I*sqrt(2) and 1+I*sqrt(2).
BOOST_AUTO_TEST_CASE(complex_numbers_that_pass_for_positive) {
  expect_depth(root(power_multiplied_out(parse("1+I*sqrt(2)"), 4)), 1);
  expect_constant_kept("sqrt((1+sqrt(-2))^4)");
  expect_constant_kept("((1+sqrt(-8))^3)^(1/3)");
  expect_constant_kept("abs(1+sqrt(-8))");
  expect_constant_kept("abs(sqrt(-3-sqrt(8)))");
  expect_constant_kept("conjugate(sqrt(-3-sqrt(8)))");
  expect_constant_kept("log(sqrt(-8)*(1+sqrt(-2)))");
  expect_value_kept("sqrt(x*(1+I*sqrt(8)))");
  BOOST_CHECK_THROW(radical_sign(parse("I*sqrt(2)")), std::domain_error);
}

BOOST_AUTO_TEST_CASE(shapes_that_normal_or_factor_would_change) {
  for (const char* input : {"(y^(3/2))^(3/2)", "1/sqrt(x/y)", "sqrt(x^2-1)", "sqrt(8*x/y)",
                            "(y^(3/2))^(3/2)*sqrt(8)/(1+sqrt(2))", "1/(1+sqrt(x/y))"}) {
    expect_value_kept(input);
  }
}

BOOST_AUTO_TEST_CASE(radicands_exactly_on_the_branch_cut) {
  const long digits_before = Digits;
  for (const long digits : {10, 17, 25, 40}) {
    Digits = digits;
    expect_denests_to("sqrt((-1)^(2/3)-(-1)^(1/3))", "I");
    expect_denests_to("sqrt((-1)^(3/4)-(-1)^(1/4))-I*2^(1/4)", "0");
    BOOST_CHECK_EQUAL(static_cast<long>(Digits), digits);
  }
  Digits = digits_before;
}

BOOST_AUTO_TEST_CASE(radicands_just_off_the_branch_cut) {
  for (const int side : {-1, 1}) {
    const ex e = root(parse("(-1)^(2/3)-(-1)^(1/3)") + side * I * pow(ex(10), -60));
    expect_constant_kept(e);
  }
}

// Its expand() keeps only the low 64 bits of an exponent.
BOOST_AUTO_TEST_CASE(an_exponent_is_not_truncated) {
  const ex difference = parse("sqrt(2)*(x+1)^(2^64+2)-sqrt(2)*(x+1)^2");
  const radical_options quick = radical_options().budget(20000000);
  BOOST_CHECK(!denest(difference, quick).is_zero());
  BOOST_CHECK(radical_is_zero(difference, quick) != radical_answer::yes);
}

BOOST_AUTO_TEST_CASE(shapes_that_ginac_forces_are_stable) {
  for (const char* input : {"2^(1/3)*sqrt(2)", "(1/9)^(1/3)", "sqrt(1+sqrt(2))*(2+2*sqrt(2))",
                            "sqrt(2/3)", "(1-sqrt(2))*sqrt(sqrt(2)-1)", "(-8)^(1/3)"}) {
    expect_constant_kept(input);
  }
}

BOOST_AUTO_TEST_CASE(the_order_of_symbols_does_not_matter) {
  // Each fresh symbol has another hash, and so another place among the terms.
  const auto answers = [] {
    const realsymbol a("a");
    const realsymbol b("b");
    const ex square = root(a * a - 2 * a * b + b * b);
    const ex quotient = (a - b) / (root(a) - root(b));
    return ex(lst{denest(square), radcan(square), radcan(root(a * a - b * b)), radcan(quotient),
                  rationalize(1 / (root(a) - root(b)))});
  };
  const ex first = answers();
  for (int trial = 0; trial < 20; ++trial) expect_form(answers(), first);
}

BOOST_AUTO_TEST_CASE(nor_does_it_among_the_symbols_of_assumptions) {
  const auto answer = [] {
    const symbol x("x");
    const symbol y("y");
    const ex square = expand(pow(y * y + 3 * root(6) - 2 * root(1 - 2 * x + y), 2));
    return denest(root(square), radical_options().assume(lst{x > -1, x<2, y> - 1, y < 2}));
  };
  const ex first = answer();
  for (int trial = 0; trial < 20; ++trial) expect_form(answer(), first);
}

BOOST_AUTO_TEST_CASE(nor_does_it_in_a_modulus_that_ginac_may_misjudge) {
  const auto answer = [] {
    const possymbol x("x");
    return rationalize(root(1 + abs(2 * x / (3 + 13 * root(expand(-pow(1 + x, 3)), 3)))));
  };
  const ex first = answer();
  for (int trial = 0; trial < 20; ++trial) expect_form(answer(), first);
}

BOOST_AUTO_TEST_CASE(conjugates_beside_a_float_leave_a_real_number) {
  const ex result = denest(0.5 * parse("(2+11*I)^(1/3)*(2-11*I)^(1/3)"));
  BOOST_CHECK(result.info(info_flags::real));
  BOOST_CHECK(same_value(result, numeric(5, 2)));
}

// At y = -3 the radicand is on the cut.
BOOST_AUTO_TEST_CASE(the_modulus_of_a_complex_root_is_a_real_radical) {
  const realsymbol y("y");
  const symbol x("x");
  const ex size = abs(root(y + I * (y + 3))).hold();
  BOOST_CHECK(radical_is_zero(size - root(2 * y * y + 6 * y + 9, 4)) == radical_answer::yes);
  const ex p = pow(x, 3) + size * x * x + 1;
  ex product = 1;
  for (const ex& r : radical_solve(p, x)) product *= x - r;
  for (const int at : {-3, 2}) BOOST_CHECK(same_value(p, product, {{"x", 5}, {"y", at}}));
}

BOOST_AUTO_TEST_CASE(the_modulus_of_a_root_of_a_square_gets_no_conjugate) {
  const ex base = parse("3*sqrt(1+2*x)-x");
  const ex input = abs(root(expand(base * base), 4)).hold();
  const ex result = denest(input);
  expect_same_value(input, result, anywhere());
  BOOST_CHECK(!result.has(conjugate_function(wild()).hold()));
}

BOOST_AUTO_TEST_CASE(powers_that_ginac_gets_wrong_are_not_built) {
  const ex x = parse("x");
  const ex zero = parse("sqrt(2)*sqrt(3)-sqrt(6)");
  const ex held = pow(1 / x, numeric(-1, 2));
  const ex complex = parse("sqrt(1+I*sqrt(2))");
  const ex logarithm = log(parse("sqrt(2*I*sqrt(2)-1)"));
  const ex size = abs(x + complex);
  for (const ex& input :
       exvector{1 / (root(2) * held + root(8) * held), pow(zero + held, numeric(-1, 3)),
                root(exp(5 * logarithm)), root(zero + pow(2, 7 * log(parse("1+I*sqrt(2)")))),
                (size + root(2)) * (size - root(2)), pow(size, 2 + zero),
                size * abs(x + zero + complex)}) {
    expect_same_value(input, denest(input));
  }
}

BOOST_AUTO_TEST_CASE(a_float_does_not_let_radcan_merge_complex_moduli) {
  const ex exact =
      parse("abs(x+sqrt(1+I*sqrt(2)))*abs(x+sqrt(2)*sqrt(3)-sqrt(6)+sqrt(1+I*sqrt(2)))");
  const ex input = numeric(0.5) * exact;
  BOOST_CHECK(radcan(input).is_equal(input));
}

BOOST_AUTO_TEST_CASE(the_modulus_of_a_complex_constant_stays_exact) {
  expect_denests_to("abs(1+I+sqrt(2)*sqrt(3)-sqrt(6))", "sqrt(2)");
}

BOOST_AUTO_TEST_CASE(a_revealed_number_does_not_start_an_endless_evaluation) {
  const ex zero = parse("sqrt(2)*sqrt(3)-sqrt(6)");
  ex tower = zero + 2;
  for (int level = 0; level < 6; ++level) tower = pow(tower + 1, 64);
  for (const ex& input :
       exvector{tower, pow(zero + pow(3, pow(ex(10), 10) * Pi), 1 / Pi), psi(zero + 1000, 1000),
                binomial(parse("x+y+z+r"), zero + 200), Li(lst{zero + 100000}, lst{1})}) {
    BOOST_CHECK(denest_report(input, radical_options().budget(100000000)).status ==
                denest_status::limit_reached);
  }
}

BOOST_AUTO_TEST_CASE(the_modulus_of_an_odd_power_has_one_spelling) {
  for (const char* sign : {"", "-"}) {
    const ex input = parse(std::string("abs(2*sqrt(2)-sqrt(8)+(") + sign + "(r-sqrt(s))^3))");
    const ex result = denest(input);
    expect_same_value(input, result);
    BOOST_CHECK(is_a<power>(result) && result.op(1).is_equal(3));
  }
}

BOOST_AUTO_TEST_CASE(a_real_coefficient_that_expand_leaves_complex) {
  const ex e = expand(parse("(sqrt(-x)-I*sqrt(x))^2"));
  const ex part = radical_real_part(e);
  for (const numeric& x : {3 + I, 3 - I, I - 3}) {
    BOOST_CHECK(same_value(real_part_function(e).hold(), part, {{"x", x}}));
  }
  expect_denests_to(root(-expand(parse("(I*p+I)^2"))), "p+1");
}

// GiNaC takes both I*atan(-Pi) and its opposite for negative.
BOOST_AUTO_TEST_CASE(a_circular_function_is_not_turned_over_for_ever) {
  for (const std::string f : {"sin", "cos", "tan"}) {
    const ex input = parse(f + "(I*atan(-Pi*sqrt(2)*sqrt(3)/sqrt(6)))");
    expect_same_value(input, denest(input));
  }
}

BOOST_AUTO_TEST_CASE(a_modulus_does_not_expand_an_exponent) {
  const ex wave = parse("exp((x+y)^100000)");
  const ex result = denest(abs(parse("sqrt(2)*sqrt(3)/sqrt(6)") * wave));
  BOOST_CHECK(result.is_equal(abs(wave).hold()));
}

BOOST_AUTO_TEST_CASE(floats_of_few_digits_have_a_small_range) {
  const long usual = Digits;
  Digits = 5;
  ex result;
  BOOST_CHECK_NO_THROW(result = denest(root(8) * numeric(3, 2).evalf()));
  Digits = usual;
  BOOST_CHECK(result.has(root(2)));
}

// GiNaC turns (x^c)^e into x^(c*e) for every |c| < 1, which is false for a complex c.
BOOST_AUTO_TEST_CASE(a_root_of_a_complex_power) {
  for (const char* text : {"sqrt(x^(I/2)*(1+sqrt(2))^2)", "(x^(1/3+I/2)*(1+sqrt(2))^3)^(1/3)",
                           "sqrt(x^(I/2)+sqrt(8)-2*sqrt(2))"}) {
    const ex input = parse(text);
    for (const ex& result : {denest(input), radcan(input), rationalize(input)}) {
      expect(same_value(input, result, {{"x", 1000}}), "the value", input, result);
    }
  }
}

// Its real parts of tan and tanh are wrong, and abs of an exponential takes one.
BOOST_AUTO_TEST_CASE(the_parts_of_a_tangent) {
  const ex one = parse("(1+sqrt(2))*(sqrt(2)-1)");
  const ex zero = parse("sqrt(8)-2*sqrt(2)");
  for (const char* text : {"exp(tan(z))", "2^tanh(z)", "exp(tan(z))^(-3)"}) {
    const ex input = abs(parse(text) * one);
    for (const ex& result : {denest(input), radcan(input),
                             denest(lst{input, integral(parse("x"), 0, 1, parse("x"))}).op(0)}) {
      expect(same_value(input, result, {{"z", 1 + I}}), "the value", input, result);
    }
  }
  for (const ex& input : {ex(real_part_function(parse("tan(z)") + zero).hold()),
                          ex(imag_part_function(parse("tanh(z)") + zero).hold())}) {
    expect(same_value(input, denest(input), {{"z", 1 + I}}), "the value", input, denest(input));
  }
}

BOOST_AUTO_TEST_SUITE_END()
