// Single real roots of depth 2.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(denesting_suite)

BOOST_AUTO_TEST_CASE(plain_surds_take_their_shortest_form) {
  expect_denests_to("sqrt(8)", "2*sqrt(2)");
  expect_denests_to("sqrt(2)*sqrt(3)", "sqrt(6)");
  expect_denests_to("4^(1/4)", "sqrt(2)");
  expect_denests_to("sqrt(50)-sqrt(18)-sqrt(8)", "0");
  expect_denests_to("6/7-2/63*sqrt(6/5)*sqrt(30)", "2/3");
}

BOOST_AUTO_TEST_CASE(square_roots_over_one_surd) {
  expect_denests_to("sqrt(3+2*sqrt(2))", "1+sqrt(2)");
  expect_denests_to("sqrt(3-2*sqrt(2))", "sqrt(2)-1");
  expect_denests_to("sqrt(12-2*sqrt(35))", "sqrt(7)-sqrt(5)");
  expect_depth("sqrt(2+sqrt(3))", 1);
  expect_depth("sqrt(7/9+4/9*sqrt(3))", 1);
}

BOOST_AUTO_TEST_CASE(square_roots_that_need_a_fourth_root) {
  expect_depth("sqrt(4+3*sqrt(2))", 1);
  expect_depth("sqrt(7*sqrt(3)-12)", 1);
  expect_depth("sqrt(10+6*sqrt(5))", 1);
}

BOOST_AUTO_TEST_CASE(multiquadratic_radicands) {
  expect_denests_to("sqrt(14+2*sqrt(10)+2*sqrt(14)+2*sqrt(35))", "sqrt(2)+sqrt(5)+sqrt(7)");
  expect_denests_to("sqrt(15-2*sqrt(15)+2*sqrt(21)-2*sqrt(35))", "sqrt(3)-sqrt(5)+sqrt(7)");
  expect_depth(root(power_multiplied_out(sum_of_surds(6), 2)), 1);
  expect_depth(root(multiplied_out(root(11), power_multiplied_out(sum_of_surds(3), 2))), 1);
}

BOOST_AUTO_TEST_CASE(three_term_squares) {
  // The middle terms of (1+a-a^2/2)^2 cancel.
  expect_depth("sqrt(1+2*3^(1/4)-3^(3/4)+3/4)", 1);
  expect_depth("sqrt(1+2*5^(1/3)+5^(2/3))", 1);
}

BOOST_AUTO_TEST_CASE(ramanujans_identities) {
  for (const char* identity :
       {"(2^(1/3)-1)^(1/3)", "sqrt(5^(1/3)-4^(1/3))", "sqrt(28^(1/3)-3)", "(7*20^(1/3)-19)^(1/6)",
        "((3+2*5^(1/4))/(3-2*5^(1/4)))^(1/4)", "((32/5)^(1/5)-(27/5)^(1/5))^(1/3)",
        "sqrt((1/5)^(1/5)+(4/5)^(1/5))"}) {
    const ex result = expect_depth(identity, 1);
    expect(is_real_throughout(result), "real radicals only", parse(identity), result);
  }
}

BOOST_AUTO_TEST_CASE(odd_roots_of_quadratic_surds) {
  expect_denests_to("(26+15*sqrt(3))^(1/3)", "2+sqrt(3)");
  expect_denests_to("(41+29*sqrt(2))^(1/5)", "1+sqrt(2)");
  expect_depth("(2+sqrt(5))^(1/3)", 1);
  expect_depth("(5+3*sqrt(3))^(1/3)", 1);
  expect_depth("(29/2+13/2*sqrt(5))^(1/7)", 1);
}

BOOST_AUTO_TEST_CASE(exponents_other_than_one_over_the_index) {
  expect_depth("(3+2*sqrt(2))^(-1/2)", 1);
  expect_depth("(7+4*sqrt(3))^(5/2)", 1);
  expect_depth("(7+5*sqrt(2))^(-2/3)", 1);
}

BOOST_AUTO_TEST_CASE(partial_gains) {
  expect_denests_to("(7+5*sqrt(2))^(1/6)", "sqrt(1+sqrt(2))");
  expect_denests_to("(3+2*sqrt(2))^(1/6)", "(1+sqrt(2))^(1/3)");
}

BOOST_AUTO_TEST_CASE(radicands_too_large_to_factor) {
  const ex a = (pow(ex(2), 127) - 1) * (pow(ex(2), 107) - 1);
  const ex b = (pow(ex(2), 89) - 1) * (pow(ex(2), 521) - 1);
  expect_denests_to(root(a + b + 2 * root(a * b)), root(a) + root(b));
  expect_denests_to(root(a * a * b) - a * root(b), "0");
}

BOOST_AUTO_TEST_CASE(what_cannot_be_improved_comes_back_unchanged) {
  for (const char* input : {"sqrt(2)", "sqrt(1+sqrt(2))", "(1+2^(1/3))^(1/3)", "(1+sqrt(2))^20",
                            "sqrt(1+sqrt(2)+sqrt(3))", "(x+sqrt(2))^5*(y+sqrt(3))", "17/4"}) {
    expect_unchanged(input);
  }
}

BOOST_AUTO_TEST_CASE(a_hidden_zero_in_a_denominator_is_a_pole) {
  for (const char* input : {"1/(sqrt(8)-2*sqrt(2))", "x/(sqrt(3+2*sqrt(2))-1-sqrt(2))",
                            "(sqrt(2)*sqrt(3)-sqrt(6))^(-1/2)"}) {
    BOOST_TEST_CONTEXT(input) {
      BOOST_CHECK_THROW(denest(parse(input)), pole_error);
      BOOST_CHECK_THROW(radcan(parse(input)), pole_error);
      BOOST_CHECK_THROW(rationalize(parse(input)), pole_error);
    }
  }
}

BOOST_AUTO_TEST_CASE(depth_is_counted_as_written) {
  const std::pair<const char*, int> cases[] = {
      {"x^2+1/3", 0},    {"sqrt(2)*3^(1/3)", 1},   {"1+I", 1},
      {"sqrt(1+I)", 2},  {"sqrt(3+2*sqrt(2))", 2}, {"sin(1/sqrt(x+sqrt(1+sqrt(y))))", 3},
      {"{1,sqrt(2)}", 1}};
  for (const auto& [input, depth] : cases) {
    expect(nesting_depth(parse(input)) == depth, "depth", parse(input),
           nesting_depth(parse(input)));
  }
}

BOOST_AUTO_TEST_CASE(planted_square_roots) {
  random_source random(1);
  for (int trial = 0; trial < 100; ++trial) {
    exvector surds;
    for (int n = random.between(1, 4); n > 0; --n) surds.push_back(root(random.between(2, 30)));
    const ex square = power_multiplied_out(combination(random, surds), 2);
    expect_depth(root(multiplied_out(square, random.between(1, 7))), 1);
  }
}

BOOST_AUTO_TEST_CASE(planted_roots_of_any_index_with_a_radical_multiplier) {
  random_source random(2);
  for (int trial = 0; trial < 120; ++trial) {
    const int index = random.between(2, 7);
    const int inner = random.between(2, 5);
    const ex first = root(random.pick({2, 3, 5, 6, 12}), inner);
    const ex second = random.one_in(2) ? first * first : root(random.pick({2, 3, 7}));
    const ex base = magnitude(combination(random, {first, second}));
    ex multiplier = random.between(1, 6);
    multiplier *= pow(first, random.between(0, inner - 1));
    const ex input = root(multiplied_out(multiplier, power_multiplied_out(base, index)), index);
    const ex result = expect_depth(input, 1);
    expect(is_real_throughout(result), "real radicals only", input, result);
  }
}

BOOST_AUTO_TEST_CASE(planted_roots_of_quotients) {
  random_source random(3);
  for (int trial = 0; trial < 40; ++trial) {
    const int index = random.between(2, 4);
    const ex top = magnitude(combination(random, {root(2)}));
    const ex bottom = magnitude(combination(random, {root(3, random.between(2, 3))}));
    const ex common = magnitude(combination(random, {root(5)}));
    expect_depth(root(multiplied_out(common, power_multiplied_out(top, index)) /
                          multiplied_out(common, power_multiplied_out(bottom, index)),
                      index),
                 1);
  }
}

BOOST_AUTO_TEST_SUITE_END()
