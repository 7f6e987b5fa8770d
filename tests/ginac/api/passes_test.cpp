// The map_functions, whose memory must never change an answer.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(passes_suite)

namespace {

/// Denests to 1+sqrt(k).
ex numbered_radical(int k) { return root(k + 1 + 2 * root(k)); }

}  // namespace

BOOST_AUTO_TEST_CASE(a_pass_is_called_or_mapped) {
  const ex e = parse("{sqrt(3+2*sqrt(2)),sin(sqrt(8)),x}");
  const ex wanted = parse("{1+sqrt(2),sin(2*sqrt(2)),x}");
  denest_pass denester;
  radcan_pass canonicalizer;
  for (map_function* pass : std::initializer_list<map_function*>{&denester, &canonicalizer}) {
    expect_form((*pass)(e), wanted);
    expect_form(e.map(*pass), wanted);
  }
}

BOOST_AUTO_TEST_CASE(a_pass_keeps_its_own_options) {
  const ex x = parse("x");
  const ex e = parse("sqrt(x^2)");
  denest_pass right(radical_options().assume(x > 0));
  denest_pass left(radical_options().assume(x < 0));
  denest_pass plain;
  for (int round = 0; round < 2; ++round) {
    expect_form(right(e), x);
    expect_form(left(e), -x);
    expect_form(plain(e), e);
    expect_form(radcan_pass(radical_options().assume(x < 0))(e), -x);
  }
  radcan_pass rationalizer(radical_options().rationalized());
  expect_form(rationalizer(parse("1/(1+sqrt(2))")), "sqrt(2)-1");
}

BOOST_AUTO_TEST_CASE(symbols_of_one_name_are_not_confused_in_memory) {
  denest_pass pass;
  const ex positive = possymbol("u");
  const ex real = realsymbol("u");
  const ex complex = symbol("u");
  const auto radical = [](const ex& u) { return root(u * u + 2 * u + 1); };
  BOOST_CHECK(pass(radical(positive)).is_equal(positive + 1));
  BOOST_CHECK(pass(radical(real)).subs(real == -3).is_equal(2));
  BOOST_CHECK(pass(radical(complex)).subs(complex == I - 1).is_equal(I));
}

BOOST_AUTO_TEST_CASE(remembered_answers_equal_fresh_ones) {
  const exvector pool{parse("sqrt(3+2*sqrt(2))"),   parse("sqrt(2+sqrt(2))"),
                      parse("sqrt(2-sqrt(2))"),     parse("(7+5*sqrt(2))^(1/3)"),
                      parse("sqrt(p+1+2*sqrt(p))"), parse("sqrt(-5-2*sqrt(6))"),
                      parse("sqrt(4+2*sqrt(2))"),   parse("sqrt(12)")};
  const radical_options options = radical_options().budget(1000000000);
  denest_pass denester(options);
  radcan_pass canonicalizer(options);
  random_source random(15);
  const auto draw = [&] { return pool[random.between(0, static_cast<int>(pool.size()) - 1)]; };
  for (int trial = 0; trial < 100; ++trial) {
    const ex first = draw();
    const ex second = draw();
    const ex e = random.one_in(2) ? first * second : first - second;
    expect_form(denester(e), denest(e, options));
    expect_form(canonicalizer(e), radcan(e, options));
    expect_same_value(e, denester(e));
  }
}

BOOST_AUTO_TEST_CASE(more_radicals_than_the_memory_holds) {
  denest_pass pass;
  for (int k = 2; k < 5000; ++k) BOOST_REQUIRE_LE(depth_of(pass(numbered_radical(k))), 1);
  for (const int k : {2, 3, 901, 4097, 4999}) {
    expect_form(pass(numbered_radical(k)), 1 + root(k));
  }
}

BOOST_AUTO_TEST_CASE(a_copy_outlives_its_original) {
  auto original = std::make_unique<denest_pass>(radical_options().assume(parse("x") < 0));
  expect_form((*original)(numbered_radical(2)), "1+sqrt(2)");
  denest_pass copy = *original;
  original.reset();
  expect_form(copy(numbered_radical(2) + parse("sqrt(x^2)")), "1+sqrt(2)-x");
}

BOOST_AUTO_TEST_CASE(the_budget_is_for_each_call) {
  denest_pass pass;
  const ex hard = root(power_multiplied_out(sum_of_surds(60), 2) + 1, 6);
  for (int k = 2; k <= 3; ++k) {
    expect_same_value(hard, pass(hard));
    expect_form(pass(numbered_radical(k)), 1 + root(k));
  }
}

BOOST_AUTO_TEST_CASE(a_pass_says_whether_its_last_call_reached_a_limit) {
  denest_pass pass(radical_options().budget(1000000));
  BOOST_CHECK(!pass.reached_limit());
  for (const ex& easy : {numbered_radical(2), parse("x+1")}) {
    pass(root(power_multiplied_out(sum_of_surds(60), 2) + 1, 6));
    BOOST_CHECK(pass.reached_limit());
    pass(easy);
    BOOST_CHECK(!pass.reached_limit());
  }
}

BOOST_AUTO_TEST_CASE(a_pass_keeps_coefficients) {
  const ex x = parse("x");
  for (const char* text : {"(1+y)/sqrt(y)", "sqrt(8)+sqrt(2)", "(y+sqrt(y))/(1+sqrt(y))"}) {
    const ex factor = parse(text);
    const ex result = denest_pass()(multiplied_out(parse("x^2+2*x+1"), factor));
    BOOST_CHECK_EQUAL(result.degree(x), 2);
    expect_same_value(result.coeff(x, 0), factor);
    expect_same_value(result.coeff(x, 1), 2 * factor);
    expect_same_value(result.coeff(x, 2), factor);
  }
}

BOOST_AUTO_TEST_CASE(a_pass_finds_a_zero_of_everyday_size) {
  const ex x = parse("x");
  const ex t = parse("sqrt(y*x^2+z*x+s)");
  const ex letter = log((2 * root(parse("y")) * t + parse("2*y*x+z")) / root(parse("y")));
  denest_pass pass;
  BOOST_CHECK(pass(letter.diff(ex_to<symbol>(x), 2) - (root(parse("y")) / t).diff(ex_to<symbol>(x)))
                  .is_zero());
  BOOST_CHECK(!pass.reached_limit());
}

BOOST_AUTO_TEST_CASE(a_pass_is_right_after_an_exception) {
  const ex nested = numbered_radical(2);
  const ex pole = 1 / (nested - 1 - root(2));
  denest_pass denester;
  radcan_pass canonicalizer(radical_options().rationalized().budget(3000000));
  for (int round = 0; round < 2; ++round) {
    BOOST_CHECK_THROW(denester(pole), pole_error);
    BOOST_CHECK_THROW(canonicalizer(pole), pole_error);
    BOOST_CHECK_THROW(canonicalizer(nested / sum_of_surds(40)), radical_limit_error);
    expect_form(denester(nested), "1+sqrt(2)");
    expect_form(canonicalizer(nested), "1+sqrt(2)");
  }
}

BOOST_AUTO_TEST_CASE(a_float_does_not_answer_for_a_fraction) {
  const auto input = [](const ex& half) { return sqrt(parse("3+sqrt(8)") * exp(half * Pi)); };
  const auto is_float = [](const ex& e) {
    return is_a<numeric>(e) && !e.info(info_flags::crational);
  };
  radcan_pass canonical;
  denest_pass shortest;
  for (map_function* pass : std::initializer_list<map_function*>{&canonical, &shortest}) {
    (*pass)(input(0.5));
    const ex result = (*pass)(input(numeric(1, 2)));
    BOOST_CHECK(!any_part(result, is_float));
    expect_same_value(input(numeric(1, 2)), result);
  }
}

BOOST_AUTO_TEST_SUITE_END()
