// The evaluator and the other judges, against values that are known.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(evaluator_suite)

BOOST_AUTO_TEST_CASE(roots_are_principal) {
  BOOST_CHECK(same_value(parse("(-8)^(1/3)"), parse("1+I*sqrt(3)")));
  BOOST_CHECK(!same_value(parse("(-8)^(1/3)"), -2));
  BOOST_CHECK(same_value(parse("sqrt((-1)^(2/3)-(-1)^(1/3))"), I));
  BOOST_CHECK(same_value(parse("sqrt(x^2)"), parse("-x"), {{"x", I - 2}}));
}

BOOST_AUTO_TEST_CASE(functions_have_their_values) {
  const point at{{"x", numeric(3, 7) + I}};
  BOOST_CHECK(same_value(parse("sin(x)^2+cos(x)^2"), 1, at));
  BOOST_CHECK(same_value(parse("asin(x)+acos(x)"), Pi / 2, at));
  BOOST_CHECK(same_value(parse("abs(x)"), parse("sqrt(x*conjugate(x))"), at));
  BOOST_CHECK(same_value(parse("log(1-sqrt(2))+log(1+sqrt(2))"), I * Pi));
}

BOOST_AUTO_TEST_CASE(noise_is_told_from_small_values) {
  const ex zero = parse("sqrt(2)*sqrt(3)-sqrt(6)");
  BOOST_CHECK(classify(zero) == value_kind::zero);
  BOOST_CHECK(classify(zero - pow(ex(10), -100)) == value_kind::negative);
  BOOST_CHECK(classify(1 + zero + I * pow(ex(10), -100)) == value_kind::not_real);
  BOOST_CHECK(classify(1 / zero) == value_kind::undefined);
  BOOST_CHECK(!same_value(1 / zero, 1 / zero));
  BOOST_CHECK(!same_value(lst{1, root(2)}, lst{1, root(2) + pow(ex(10), -100)}));
}

BOOST_AUTO_TEST_CASE(the_part_of_a_large_number_is_not_noise) {
  const ex large = pow(Pi, 10000 * root(2));
  BOOST_CHECK(same_value(real_part_function(large).hold(), large));
}

BOOST_AUTO_TEST_CASE(no_verdict_where_huge_terms_swallow_the_rest) {
  BOOST_CHECK_THROW(same_value(parse("sqrt(4*x)*exp(10^6)-2*exp(10^6)+1"), 1, {{"x", 1}}),
                    std::runtime_error);
}

BOOST_AUTO_TEST_CASE(shapes) {
  BOOST_CHECK_EQUAL(depth_of(parse("sin(sqrt(1+I))+sqrt(2)")), 2);
  BOOST_CHECK(!is_real_throughout(parse("sqrt(-2)*sqrt(-3)")));
  BOOST_CHECK_EQUAL(radical_denominators(parse("1/(1+sqrt(2))+1/sqrt(x)+sqrt(3)/y")).size(), 2U);
  BOOST_CHECK_NE(canonical_text(parse("sqrt(x-y)")), canonical_text(parse("sqrt(y-x)")));
  BOOST_CHECK_NE(canonical_text(parse("z*(x-y)")), canonical_text(parse("z*(y-x)")));
  BOOST_CHECK_THROW(parse("2*-3+1"), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
