// Inputs that are too large or strange. Each call gives a right answer or names its limit.
#include <boost/test/unit_test.hpp>
#include <optional>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(limits_suite)

namespace {

radical_options small_budget() { return radical_options().budget(20000000); }

/// Nothing if the call reached a limit.
template <class Call>
auto within_limits(const Call& call) -> std::optional<decltype(call())> {
  try {
    return call();
  } catch (const radical_limit_error&) {
    return std::nullopt;
  }
}

void expect_right_decisions(const ex& e, const point& at) {
  const value_kind kind = classify(e, at);
  BOOST_REQUIRE(kind != value_kind::zero && kind != value_kind::undefined);
  expect(radical_is_zero(e, small_budget()) != radical_answer::yes, "not zero", e, 0);
  try {
    if (const auto sign = within_limits([&] { return radical_sign(e, small_budget()); })) {
      const int wanted = kind == value_kind::positive ? 1 : -1;
      expect(kind != value_kind::not_real && *sign == wanted, "the sign", e, *sign);
    }
  } catch (const std::domain_error&) {
    expect(kind == value_kind::not_real || !is_radical_constant(e), "a sign", e, 0);
  }
}

/// For a nonzero e. Every symbolic factor of its radicands is positive at the point.
void expect_survives(const formula& e, const point& at = {}) {
  const auto expect_value = [&](const std::optional<ex>& result) {
    if (result) expect(same_value(e, *result, at), "the same value", e, *result);
  };
  const ex easy = parse("sqrt(3+2*sqrt(2))");
  const ex result = denest(lst{easy, e, easy + 1}, small_budget());
  expect_value(result.op(1));
  expect(depth_of(result.op(0)) == 1 && depth_of(result.op(2)) == 1, "the rest simplified", e,
         lst{result.op(0), result.op(2)});
  expect_value(within_limits([&] { return radcan(e, small_budget()); }));
  expect_value(within_limits([&] { return rationalize(e, small_budget()); }));
  expect_right_decisions(e, at);
}

auto names(const char* limit) {
  return [limit](const radical_limit_error& error) {
    return std::string(error.what()).find(limit) != std::string::npos;
  };
}

ex chain(ex e, int addend, int levels) {
  for (int level = 0; level < levels; ++level) e = root(addend + e);
  return e;
}

}  // namespace

BOOST_AUTO_TEST_CASE(six_hundred_surds) {
  const ex sum = sum_of_surds(600);
  expect_survives(root(sum));
  expect_survives(1 / sum);
  BOOST_CHECK_EXCEPTION(rationalize(1 / sum), radical_limit_error, names("budget"));
}

BOOST_AUTO_TEST_CASE(an_index_near_a_million) {
  for (const char* input :
       {"(1+sqrt(2))^(1/999983)", "(3+2*sqrt(2))^(1/1000000)", "sqrt(1+2^(1/999983))",
        "1/(1+2^(1/1000000))", "(1+3^(1/999979))^(1/999983)", "(1+sqrt(2))^(1/(2^64+2))"}) {
    expect_survives(input);
  }
}

BOOST_AUTO_TEST_CASE(huge_exponents) {
  // The bases of the largest powers have modulus 1, so that their values can be checked.
  for (const char* input :
       {"(1+sqrt(2))^(10^12)", "sqrt(1+(1+sqrt(2))^(10^12))", "(3+2*sqrt(2))^(10^12+1/2)",
        "(1+(-1)^(2/3))^(2^64+2)", "sqrt(3+(1+(-1)^(2/3))^(2^64+2))"}) {
    expect_survives(input);
  }
  expect_survives("sqrt(2)*(x+sqrt(8))^(10^12)", {{"x", 1}});
  expect_survives("sqrt(8+(x+1)^(2^64+2))", {{"x", numeric(1, 2).power(70)}});
}

BOOST_AUTO_TEST_CASE(radicands_of_thousands_of_digits) {
  const ex prime = pow(ex(2), 9689) - 1;
  const ex composite = prime * (pow(ex(2), 4423) - 1);
  for (const ex& n : {prime, composite}) {
    expect_survives(root(n));
    expect_survives(root(1 + root(n), 3));
    expect_form(denest(root(n + 1 + 2 * root(n))), 1 + root(n));
  }
}

BOOST_AUTO_TEST_CASE(polynomials_of_huge_degree) {
  for (const char* input :
       {"sqrt(x^1000000007)", "sqrt(x^1000000007-1)", "1/(1+sqrt(1+x^1000000007))",
        "sqrt((x+y+1)^5000)", "sqrt(1+(x+y+1)^5000)", "sqrt(1+(1+sqrt(2)+sqrt(3))^5000)"}) {
    expect_survives(input, {{"x", numeric(3, 2)}, {"y", 1}});
  }
}

BOOST_AUTO_TEST_CASE(roots_of_unity_of_two_large_orders) {
  for (const char* input : {"(-1)^(1/9973)+(-1)^(1/10007)", "sqrt((-1)^(1/9973)+(-1)^(1/10007))",
                            "1/(1+(-1)^(1/9973)+(-1)^(1/10007))"}) {
    expect_survives(input);
  }
}

// The evaluator is recursive, so these are judged by what is known of them.
BOOST_AUTO_TEST_CASE(ten_thousand_levels) {
  const ex tower = chain(1, 1, 10000);
  BOOST_CHECK_EQUAL(nesting_depth(tower), 10000);
  const ex result = denest(lst{tower, root(8)}, small_budget());
  BOOST_CHECK(are_ex_trivially_equal(result.op(0), tower));
  expect_form(result.op(1), "2*sqrt(2)");
  BOOST_CHECK(radical_is_zero(tower, small_budget()) != radical_answer::yes);
  BOOST_CHECK_EQUAL(within_limits([&] { return radical_sign(tower, small_budget()); }).value_or(1),
                    1);
  for (const auto rewrite : {radcan, rationalize}) {
    const auto form = within_limits([&] { return rewrite(tower, small_budget()); });
    BOOST_CHECK(!form || nesting_depth(*form) == 10000);
  }
}

BOOST_AUTO_TEST_CASE(ten_thousand_levels_that_collapse) {
  const ex two = parse("sqrt(3+2*sqrt(2))-sqrt(2)+1");
  const denest_result report =
      denest_report(chain(two, 2, 10000), radical_options().budget(300000000));
  BOOST_CHECK(report.result.is_equal(2) || report.status == denest_status::limit_reached);
  BOOST_CHECK_LT(report.depth_after, report.depth_before);
}

BOOST_AUTO_TEST_CASE(floats_and_symbolic_exponents) {
  for (const char* input : {"sqrt(0.5+sqrt(x))", "x^0.5+sqrt(8)", "(3+sqrt(8))^x", "sqrt(2^x)",
                            "(x^y)^(1/3)", "1/(1+2^(x/2))", "2^sqrt(8)"}) {
    expect_survives(input, {{"x", numeric(7, 3)}, {"y", 2}});
  }
}

BOOST_AUTO_TEST_CASE(roots_of_zero) {
  const ex held = power(0, numeric(1, 2)).hold();
  for (const ex& zero : {held, parse("sqrt(sqrt(8)-2*sqrt(2))")}) {
    BOOST_CHECK(classify(denest(zero)) == value_kind::zero);
    BOOST_CHECK(classify(rationalize(zero)) == value_kind::zero);
    expect_form(radcan(zero), "0");
    BOOST_CHECK_EQUAL(radical_sign(zero), 0);
  }
}

BOOST_AUTO_TEST_CASE(empty_lists_and_matrices) {
  for (const ex& empty : {ex(lst{}), ex(lst{lst{}, lst{}}), ex(matrix(0, 0)), ex(matrix(0, 3))}) {
    expect_unchanged(empty);
    BOOST_CHECK(radcan(empty).is_equal(empty));
    BOOST_CHECK(rationalize(empty).is_equal(empty));
    BOOST_CHECK_EQUAL(nesting_depth(empty), 0);
  }
  BOOST_CHECK_EQUAL(radical_rank(matrix(0, 0)), 0U);
  BOOST_CHECK_EQUAL(radical_rank(matrix(3, 0)), 0U);
  BOOST_CHECK(radical_lsolve(lst{}, lst{}).is_equal(lst{}));
}

BOOST_AUTO_TEST_CASE(each_function_reports_a_spent_budget) {
  const radical_options spent = radical_options().budget(1);
  const ex x = parse("x");
  const ex zero = parse("(2^(1/3)-1)^(1/3)-(1/9)^(1/3)+(2/9)^(1/3)-(4/9)^(1/3)");
  const denest_result report = denest_report(zero, spent);
  BOOST_CHECK(report.status == denest_status::limit_reached);
  expect_same_value(zero, report.result);
  BOOST_CHECK(radical_is_zero(zero, spent) == radical_answer::unknown);
  BOOST_CHECK_EXCEPTION(radcan(zero, spent), radical_limit_error, names("budget"));
  BOOST_CHECK_EXCEPTION(rationalize(1 / (1 + zero), spent), radical_limit_error, names("budget"));
  BOOST_CHECK_THROW(radical_sign(zero, spent), radical_limit_error);
  BOOST_CHECK_THROW(radical_rank(matrix{{zero}}, spent), radical_limit_error);
  BOOST_CHECK_THROW(radical_lsolve(lst{zero * x == 1}, lst{x}, spent), radical_limit_error);
  expect_form(denest(zero), "0");
}

BOOST_AUTO_TEST_CASE(a_deadline_that_has_passed) {
  const radical_options late = radical_options().deadline(1e-9);
  const ex e = root(power_multiplied_out(sum_of_surds(12), 2));
  const denest_result report = denest_report(e, late);
  BOOST_CHECK(report.status == denest_status::limit_reached);
  expect_same_value(e, report.result);
  BOOST_CHECK_EXCEPTION(rationalize(1 / sum_of_surds(8), late), radical_limit_error,
                        names("deadline"));
  expect_depth(e, 1);
}

// Raising the budget in small steps interrupts the algorithms at many different places.
BOOST_AUTO_TEST_CASE(answers_are_right_wherever_the_budget_ends) {
  for (const char* input : {"(2^(1/3)-1)^(1/3)/(1+sqrt(2))", "sqrt(p+1+2*sqrt(p))+sqrt(-3-sqrt(8))",
                            "sqrt(16-2*sqrt(29)+2*sqrt(55-10*sqrt(29)))"}) {
    const ex e = parse(input);
    const ex wanted = denest(e);
    for (unsigned long long work = 1; work < 10000000; work += work / 3 + 1) {
      const radical_options options = radical_options().budget(work);
      const denest_result report = denest_report(e, options);
      expect_same_value(e, report.result);
      if (report.status != denest_status::limit_reached) expect_form(report.result, wanted);
      expect_form(denest(e, options), report.result);
      denest_pass pass(options);
      pass(e);
      expect_same_value(e, pass(e));
      if (const auto form = within_limits([&] { return radcan(e, options); })) {
        expect_form(*form, radcan(e));
      }
    }
    expect_form(denest(e), wanted);
  }
}

// Factoring these takes FLINT seconds or minutes, and they are square-free.
BOOST_AUTO_TEST_CASE(a_sparse_radicand_of_high_degree_is_answered_within_the_budget) {
  for (const char* text :
       {"sqrt(x^53+x^2*y^3+x^51*y^53+y^56)", "sqrt(x^103+x^2*y^3+x^101*y^103+y^106)"}) {
    const ex e = parse(text);
    BOOST_CHECK(same_value(e, radcan(e), {{"x", 3}, {"y", 2}}));
  }
}

// GiNaC's info(), has(), map() and printing would each take 2^40 steps.
BOOST_AUTO_TEST_CASE(shared_subexpressions_are_never_walked_as_trees) {
  const ex x = parse("x");
  const ex modulus = abs(shared_tower(parse("sqrt(8)-sqrt(2)"), 40));
  BOOST_CHECK(denest_report(modulus, small_budget()).status == denest_status::limit_reached);
  ex waves = x;
  for (int level = 0; level < 40; ++level) waves = sin(waves + 1) + cos(waves + 2);
  BOOST_CHECK_THROW(radical_real_part(waves, small_budget()), radical_limit_error);
  const ex call = sin(shared_tower(parse("y"), 40));
  BOOST_CHECK_THROW(radical_lsolve(x + x * x + call == 0, x, small_budget()), std::logic_error);
  BOOST_CHECK_EXCEPTION(radical_options().assume(call), std::invalid_argument,
                        [](const auto& error) { return std::string(error.what()).size() < 1000; });
  const ex inexact = numeric(0.5) * parse("r") + sin(shared_tower(parse("p"), 40));
  expect_form(denest(root(8), small_budget().assume(inexact > 0)), "2*sqrt(2)");
}

BOOST_AUTO_TEST_CASE(new_calls_on_shared_subexpressions_are_charged) {
  const ex shared = shared_tower(2, 40);
  const ex r = parse("r");
  BOOST_CHECK_THROW(radical_abs(r + shared, small_budget()), radical_limit_error);
  BOOST_CHECK_THROW(radical_real_part(pow(-1, shared), small_budget()), radical_limit_error);
  BOOST_CHECK_THROW(radcan(root(r + shared, 3), small_budget().real_roots()), radical_limit_error);
}

BOOST_AUTO_TEST_CASE(long_numbers_are_neither_built_nor_printed) {
  const ex bound = pow(numeric(0.3) + parse("r"), 1000000000);
  BOOST_CHECK_THROW(radcan(root(8), small_budget().assume(bound > 0)), radical_limit_error);
  const ex x = parse("x");
  BOOST_CHECK_EXCEPTION(radical_minpoly(x + pow(ex(2), 2000000), x), std::invalid_argument,
                        [](const auto& error) { return std::string(error.what()).size() < 200; });
}

BOOST_AUTO_TEST_SUITE_END()
