// Relations between nested roots that do not denest alone.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(relations_suite)

BOOST_AUTO_TEST_CASE(sums_of_roots_that_do_not_denest_alone) {
  expect_denests_to("sqrt(1+sqrt(3))+sqrt(3+3*sqrt(3))-sqrt(10+6*sqrt(3))", "0");
  expect_denests_to("sqrt(2+2*sqrt(5))-sqrt(2)*sqrt(1+sqrt(5))", "0");
  expect_denests_to("(8+8*sqrt(3))^(1/3)-2*(1+sqrt(3))^(1/3)+5", "5");
  expect_denests_to("sqrt(2+sqrt(2))-(1+sqrt(2))*sqrt(2-sqrt(2))", "0");
}

BOOST_AUTO_TEST_CASE(products_and_quotients) {
  expect_denests_to("sqrt(3+sqrt(2))*sqrt(3-sqrt(2))", "sqrt(7)");
  expect_denests_to("(3+sqrt(17))^(1/3)*(sqrt(17)-3)^(1/3)", "2");
  expect_depth("sqrt(5+sqrt(5))/sqrt(5-sqrt(5))", 1);
  expect_depth("(sqrt(3+sqrt(2))+sqrt(3-sqrt(2)))^2", 1);
}

BOOST_AUTO_TEST_CASE(a_relation_among_three_roots_of_which_no_two_are_related) {
  expect_denests_to("sqrt(1+sqrt(2))*sqrt(1+sqrt(3))-sqrt(1+sqrt(2)+sqrt(3)+sqrt(6))", "0");
  expect_denests_to("sqrt(3+sqrt(2))+sqrt(3-sqrt(2))-sqrt(6+2*sqrt(7))", "0");
  expect_depth("(1+sqrt(2))^(1/3)*(1+sqrt(3))^(1/3)/(1+sqrt(2)+sqrt(3)+sqrt(6))^(1/3)", 0);
}

BOOST_AUTO_TEST_CASE(planted_relations) {
  random_source random(4);
  for (int trial = 0; trial < 60; ++trial) {
    const int index = random.between(2, 5);
    const ex surd = root(random.pick({2, 3, 5}), random.pick({2, 2, 3}));
    const ex inside = magnitude(combination(random, {surd}));
    const ex ratio = magnitude(combination(random, {surd}));
    const ex large = root(multiplied_out(inside, power_multiplied_out(ratio, index)), index);
    expect_denests_to(large - multiplied_out(ratio, root(inside, index)), "0");
    expect_depth(large / root(inside, index), 1);
  }
}

BOOST_AUTO_TEST_CASE(a_quotient_cancels_in_a_field_of_any_degree) {
  for (const int index : {5, 35, 1001}) {
    const ex unit = root(parse("1+sqrt(2)"), index);
    const ex inverse = root(parse("sqrt(2)-1"), index);
    expect_denests_to((1 + unit) / (1 + inverse) / unit, "1");
    expect_denests_to(1 / (1 + unit) + 1 / (1 + inverse), "1");
    const ex below = unit + parse("sqrt(5+sqrt(3))+sqrt(7)");
    expect_denests_to(multiplied_out(below, parse("2+sqrt(7)")) / below, "2+sqrt(7)");
  }
}

BOOST_AUTO_TEST_SUITE_END()
