// Roots of any depth, in wide, high and symbolic towers.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(towers_suite)

BOOST_AUTO_TEST_CASE(a_tiny_difference_is_not_zero) {
  const ex zero = parse("sqrt(1+sqrt(3))+sqrt(3+3*sqrt(3))-sqrt(10+6*sqrt(3))");
  const ex tiny = pow(ex(10), -120);
  expect_form(denest(zero + tiny), tiny);
  const ex close = parse("sqrt(3+2*sqrt(2)+10^(-120))-1-sqrt(2)");
  BOOST_CHECK(classify(close, {}, 2000) == value_kind::positive);
  BOOST_CHECK(same_value(denest(close), close, {}, 2000));
}

BOOST_AUTO_TEST_CASE(an_inner_denesting_is_followed_through) {
  expect_denests_to("sqrt(1+2*sqrt(3+2*sqrt(2)))", "1+sqrt(2)");
  expect_denests_to("sqrt(2+sqrt(2)+sqrt(1+2*sqrt(3+2*sqrt(2))))", "1+sqrt(2)");
  expect_denests_to("(2+5*sqrt(3+2*sqrt(2)))^(1/3)", "1+sqrt(2)");
  ex tower = parse("sqrt(3+2*sqrt(2))");
  for (int level = 0; level < 12; ++level) tower = root(1 + 2 * tower);
  expect_denests_to(tower, "1+sqrt(2)");
}

BOOST_AUTO_TEST_CASE(shanks_needs_a_surd_that_the_input_lacks) {
  expect_depth("sqrt(16-2*sqrt(29)+2*sqrt(55-10*sqrt(29)))", 2);
  expect_denests_to(
      "sqrt(11+2*sqrt(29))+sqrt(16-2*sqrt(29)+2*sqrt(55-10*sqrt(29)))-sqrt(22+2*sqrt(5))",
      "sqrt(5)");
}

BOOST_AUTO_TEST_CASE(a_fourth_root_over_a_tower) {
  // sqrt(u)*(1+sqrt(u))^2, whose root is u^(1/4)*(1+sqrt(u)).
  const ex u = parse("1+sqrt(2)");
  expect_depth(root(2 * u + multiplied_out(1 + u, root(u))), 2);
}

BOOST_AUTO_TEST_CASE(half_angle_towers_stay) {
  ex tower = root(2);
  for (int level = 0; level < 6; ++level) tower = root(2 + tower);
  expect_unchanged(tower);
}

BOOST_AUTO_TEST_CASE(planted_roots_over_towers) {
  random_source random(5);
  for (int trial = 0; trial < 50; ++trial) {
    const int depth = random.between(2, 4);
    ex top = root(random.pick({2, 3, 5}));
    for (int level = 1; level < depth; ++level) top = root(magnitude(combination(random, {top})));
    const int index = depth == 4 ? 2 : random.between(2, 3);
    const ex power = power_multiplied_out(magnitude(combination(random, {top})), index);
    const ex input = root(multiplied_out(power, random.between(1, 3)), index);
    const ex result = expect_depth(input, depth);
    expect(is_real_throughout(result), "real radicals only", input, result);
  }
}

BOOST_AUTO_TEST_CASE(a_tall_tower_keeps_its_own_roots) {
  const ex tower = parse("sqrt(50+2*sqrt(51+sqrt(49+2*sqrt(60+sqrt(20+sqrt(3))))))");
  expect_denests_to(root(power_multiplied_out(3 * tower - 4, 2)), 3 * tower - 4);
}

BOOST_AUTO_TEST_CASE(a_negative_coefficient_keeps_its_sign_under_an_odd_root) {
  expect_depth("(1-sqrt(2))*(3+2*sqrt(2))^(1/3)", 2);
}

BOOST_AUTO_TEST_CASE(quotients_in_a_field_too_large_for_a_norm) {
  expect_denests_to("(1+(1+sqrt(2))^(1/35))/(1+(sqrt(2)-1)^(1/35))/(1+sqrt(2))^(1/35)", "1");
  expect_denests_to("(3+2*(2+sqrt(3))^(1/77))/(2+3*(2-sqrt(3))^(1/77))/(2+sqrt(3))^(1/77)", "1");
}

BOOST_AUTO_TEST_CASE(many_nested_roots) {
  const ex alpha = parse("1+sqrt(3+sqrt(2))+sqrt(5+sqrt(3))+sqrt(7+sqrt(5))+sqrt(8+sqrt(7))");
  expect_denests_to(root(power_multiplied_out(alpha, 2)), alpha);
}

BOOST_AUTO_TEST_CASE(nested_roots_multiplied_under_one_sign) {
  const exvector radicands{parse("3+sqrt(2)"), parse("5+sqrt(3)"), parse("7+sqrt(5)"),
                           parse("8+sqrt(7)")};
  ex square = 1;
  for (std::size_t i = 0; i < radicands.size(); ++i) {
    square += radicands[i] + 2 * root(radicands[i]);
    for (std::size_t j = 0; j < i; ++j) {
      square += 2 * root(multiplied_out(radicands[i], radicands[j]));
    }
  }
  expect_depth(root(square), 2);
}

BOOST_AUTO_TEST_CASE(a_shorter_spelling_does_not_hide_a_power) {
  // Each radicand factors, or has terms that join under one root.
  for (const char* alpha :
       {"sqrt(3+sqrt(2))+sqrt(3-sqrt(2))+sqrt(5+sqrt(3))", "(1+sqrt(2))*(1+sqrt(3+sqrt(5)))",
        "1+(2+sqrt(5))^(1/5)+(sqrt(5)-2)^(1/5)"}) {
    for (const int index : {2, 3}) {
      expect_depth(root(power_multiplied_out(parse(alpha), index), index), 2);
    }
  }
}

BOOST_AUTO_TEST_CASE(odd_roots_over_symbolic_towers) {
  const region positive = where({parse("x") > 0});
  expect_denests_to("(4+3*sqrt(x)+(4+sqrt(x))*sqrt(1+sqrt(x)))^(1/3)", "1+sqrt(1+sqrt(x))",
                    positive);
  expect_depth(root(power_multiplied_out(parse("1+x+sqrt(1+sqrt(x))"), 5), 5), 2, positive);
  expect_depth(root(power_multiplied_out(parse("1+sqrt(x)+sqrt(x+sqrt(1+sqrt(x)))"), 3), 3), 3,
               positive);
}

BOOST_AUTO_TEST_CASE(towers_with_roots_of_unity) {
  const ex alpha = parse("3+(-1)^(2/5)+sqrt(3+sqrt(2))+sqrt(5+sqrt(3))");
  for (const int index : {2, 3}) expect_depth(root(power_multiplied_out(alpha, index), index), 2);
}

BOOST_AUTO_TEST_CASE(high_inner_indices) {
  // In the square of the second, two terms cancel.
  for (const char* alpha : {"1+2^(1/127)+2^(2/127)", "5+3*35^(1/13)-3*5^(1/13)+5*7^(1/13)"}) {
    expect_denests_to(root(power_multiplied_out(parse(alpha), 2)), alpha);
  }
}

BOOST_AUTO_TEST_SUITE_END()
