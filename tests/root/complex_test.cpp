// Negative and complex radicands and roots of unity, on the principal branch.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(complex_suite)

namespace {

ex root_of_unity(int turns, int order) { return pow(ex(-1), numeric(2 * turns, order)); }

ex random_constant(random_source& random, int depth) {
  if (depth == 0) return random.nonzero(9);
  if (depth == 1 && random.one_in(4)) return root_of_unity(1, random.pick({3, 4, 6, 8, 12}));
  const int index = random.pick({2, 2, 3});
  ex inside = combination(random, {random_constant(random, depth - 1)});
  if (random.one_in(2)) inside = power_multiplied_out(inside, index);
  return root(random.nonzero(1) * inside, index);
}

/// Calls `check` on sums and products of random roots.
template <class Check>
void for_random_constants(std::uint64_t seed, const Check& check) {
  random_source random(seed);
  for (int trial = 0; trial < 150; ++trial) {
    const ex first = random_constant(random, random.pick({1, 2, 2, 2, 3}));
    const ex second = random_constant(random, random.between(0, 1));
    check(random.one_in(2) ? first + second : first * second);
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(negative_radicands) {
  expect_same_value(expect_depth("sqrt(-8-sqrt(63))", 1), "I*(3*sqrt(2)+sqrt(14))/2");
  expect_depth("sqrt(2*sqrt(2)-3)", 1);
  expect_depth("(-7-5*sqrt(2))^(1/3)", 1);
  expect_depth("(-17-12*sqrt(2))^(1/4)", 1);
  expect_denests_to("sqrt(-2)*sqrt(-3)", "-sqrt(6)");
}

BOOST_AUTO_TEST_CASE(complex_radicands_in_each_quadrant) {
  for (const char* input :
       {"sqrt(1+2*sqrt(-2))", "sqrt(1-2*sqrt(-2))", "sqrt(-1+2*sqrt(-6))", "sqrt(-1-2*sqrt(-6))",
        "(2+11*I)^(1/3)", "(-11-2*I)^(1/3)", "(-5+sqrt(-2))^(1/3)", "(-7-24*I)^(1/4)", "sqrt(I)"}) {
    expect_depth(input, 1);
  }
}

BOOST_AUTO_TEST_CASE(cardanos_formula_gives_the_rational_root) {
  expect_denests_to("(2+sqrt(-121))^(1/3)+(2-sqrt(-121))^(1/3)", "4");
  expect_denests_to("(10+sqrt(108))^(1/3)-(sqrt(108)-10)^(1/3)", "2");
  // With three real zeros, the principal cube roots give the largest.
  for (int a = 2; a <= 7; ++a) {
    for (int b = 1 - a / 2; b < a; ++b) {
      const int c = -a - b;
      const numeric third(a * b + a * c + b * c, 3);
      const numeric half(a * b * c, 2);
      const ex surd = root(half * half + third * third * third);
      expect_denests_to(root(half + surd, 3) + root(half - surd, 3), ex(a));
    }
  }
}

BOOST_AUTO_TEST_CASE(relations_between_roots_of_unity) {
  for (const char* zero :
       {"(-1)^(1/4)-(-1)^(3/4)-sqrt(2)", "(-1)^(1/3)-(-1)^(2/3)-1", "2*(-1)^(1/6)-sqrt(3)-I",
        "(-8)^(1/3)-1-sqrt(-3)", "(-4)^(1/4)-1-I", "2*(-1)^(1/5)-2*(-1)^(4/5)-1-sqrt(5)"}) {
    expect_denests_to(zero, "0");
  }
  for (const int order : {3, 5, 7, 9, 12, 15}) {
    ex sum;
    for (int k = 0; k < order; ++k) sum += root_of_unity(k, order);
    expect_denests_to(sum, "0");
  }
}

BOOST_AUTO_TEST_CASE(gauss_sums) {
  for (const int p : {3, 5, 7, 11, 13}) {
    ex sum;
    for (int k = 0; k < p; ++k) sum += root_of_unity(k * k, p);
    expect_denests_to(sum - root(p % 4 == 1 ? p : -p), "0");
  }
}

BOOST_AUTO_TEST_CASE(real_radicals_gain_nothing_complex) {
  // Each has a shallower form in roots of unity.
  for (const char* input : {"sqrt(2+sqrt(2))", "sqrt(10+2*sqrt(5))", "sqrt(2-sqrt(2+sqrt(3)))"}) {
    const ex result = expect_depth(input, 2);
    expect(is_real_throughout(result), "real radicals only", parse(input), result);
  }
}

BOOST_AUTO_TEST_CASE(planted_complex_roots) {
  random_source random(6);
  for (int trial = 0; trial < 60; ++trial) {
    const int index = random.between(2, 5);
    const ex base = combination(random, {root(-random.pick({1, 2, 3, 5, 7}))});
    expect_depth(root(power_multiplied_out(base, index), index), 1);
  }
}

BOOST_AUTO_TEST_CASE(random_constants_keep_their_value) {
  for_random_constants(7, [](const ex& e) {
    expect_depth(e, depth_of(e));
    expect_same_value(e, radcan(e));
    expect_same_value(e, rationalize(e));
  });
}

BOOST_AUTO_TEST_CASE(a_constant_is_never_said_to_differ_from_its_denested_form) {
  for_random_constants(8, [](const ex& e) {
    const ex result = denest(e);
    expect(radical_is_zero(e - result) != radical_answer::no, "no difference", e, result);
  });
}

BOOST_AUTO_TEST_CASE(a_root_of_unity_in_disguise_has_a_root_of_depth_one) {
  for (const char* input : {"sqrt(1+I)", "(sqrt(3)*I/2-1/2)^(1/3)", "sqrt(sqrt(2)+sqrt(2)*I)"}) {
    expect_depth(input, 1);
  }
}

BOOST_AUTO_TEST_CASE(a_real_sum_of_conjugate_roots_is_written_real) {
  expect_denests_to("sqrt(1+2*I)+sqrt(1-2*I)", "sqrt(2+2*sqrt(5))");
}

BOOST_AUTO_TEST_CASE(roots_of_unity_a_quarter_turn_apart_combine) {
  expect_denests_to("(-1)^(1/4)-(-1)^(3/4)", "sqrt(2)");
}

BOOST_AUTO_TEST_CASE(a_fourth_root_loses_no_more_than_a_square) {
  expect_denests_to("(2602/9-sqrt(-3)/27-2/9*sqrt(8)+34/3*sqrt(1-sqrt(-3)/3-2*sqrt(8)))^(1/4)",
                    "sqrt(153+sqrt(9-36*sqrt(2)-3*I*sqrt(3)))/3");
}

BOOST_AUTO_TEST_CASE(balls_pick_the_branch_of_a_transcendental_constant) {
  for (const char* alpha : {"3+2*log(2)+2*I*Pi+3*sqrt(-6)", "1-Pi+I*sqrt(2)", "I*Pi-sqrt(2)"}) {
    for (const int n : {2, 3}) {
      const ex input = root(power_multiplied_out(parse(alpha), n), n);
      expect_depth(input, 1);
      expect_same_value(input, radcan(input));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_complex_float_counts_as_a_root) {
  BOOST_CHECK_EQUAL(nesting_depth(numeric(0.5) + 3 * I), 1);
  BOOST_CHECK_EQUAL(nesting_depth(numeric(0.5)), 0);
}

BOOST_AUTO_TEST_SUITE_END()
