// Exact signs and zeros, and what denest_report() claims.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(decisions_suite)

namespace {

void expect_sign(const formula& e, int sign, const region& d = anywhere()) {
  const int found = radical_sign(e, d.options);
  expect(found == sign, "the sign " + std::to_string(sign), e, found);
  const radical_answer wanted = sign == 0 ? radical_answer::yes : radical_answer::no;
  expect(radical_is_zero(e, d.options) == wanted, "radical_is_zero agrees", e, sign);
}

void expect_report(const formula& e, int before, int after, denest_status status) {
  const denest_result report = denest_report(e);
  expect(report.result.is_equal(denest(e)), "the result of denest", e, report.result);
  expect(report.depth_before == before && report.depth_after == after, "the depths", e,
         lst{report.depth_before, report.depth_after});
  expect(report.status == status, "the status", e, static_cast<int>(report.status));
}

bool says_why(const std::domain_error& error) { return std::string(error.what()).size() > 20; }

}  // namespace

BOOST_AUTO_TEST_CASE(signs_of_real_constants) {
  expect_sign("0", 0);
  expect_sign("-2/3", -1);
  expect_sign("sqrt(2)-1", 1);
  expect_sign("sqrt(2)+sqrt(3)-sqrt(10)", -1);
  expect_sign("1/(sqrt(2)-sqrt(3))", -1);
  expect_sign("sqrt(5+2*sqrt(6))-sqrt(2)-sqrt(3)", 0);
  expect_sign("sqrt(2+sqrt(2))*sqrt(2-sqrt(2))-sqrt(2)", 0);
}

BOOST_AUTO_TEST_CASE(signs_next_to_zero) {
  for (const int digits : {20, 120, 1000}) {
    for (const int sign : {-1, 1}) {
      const ex nudge = sign * pow(ex(10), -digits);
      expect_sign(root(parse("10+6*sqrt(3)") + nudge) - parse("(1+sqrt(3))*sqrt(1+sqrt(3))"), sign);
      expect_sign(power_multiplied_out(1 - root(2), 200) * sign, sign);
    }
  }
}

BOOST_AUTO_TEST_CASE(real_constants_written_with_complex_roots) {
  expect_sign("(-1)^(1/7)-(-1)^(6/7)", 1);
  expect_sign("(1+2*I)^(1/3)+(1-2*I)^(1/3)-3", -1);
  expect_sign("sqrt(-2)*sqrt(-3)", -1);
  expect_sign("(2+11*I)^(1/3)+(2-11*I)^(1/3)-4", 0);
}

BOOST_AUTO_TEST_CASE(what_has_no_sign_is_refused_with_a_reason) {
  for (const char* input : {"I", "1+I*sqrt(2)", "(-8)^(1/3)", "sqrt(1-sqrt(2))",
                            "1+sqrt(-2)/10^200", "x", "r", "x^2+1", "sqrt(r)", "{1}"}) {
    BOOST_TEST_CONTEXT(input) {
      BOOST_CHECK_EXCEPTION(radical_sign(parse(input)), std::domain_error, says_why);
    }
  }
}

BOOST_AUTO_TEST_CASE(complex_zeros_are_decided) {
  BOOST_CHECK(radical_is_zero(parse("(-1)^(1/4)-(-1)^(3/4)-sqrt(2)")) == radical_answer::yes);
  BOOST_CHECK(radical_is_zero(parse("(-1)^(1/4)+(-1)^(3/4)-sqrt(2)")) == radical_answer::no);
  BOOST_CHECK(radical_is_zero(parse("(-8)^(1/3)+2")) == radical_answer::no);
}

BOOST_AUTO_TEST_CASE(a_pole_is_neither_zero_nor_signed) {
  const ex pole = parse("1/(sqrt(2)*sqrt(3)-sqrt(6))");
  BOOST_CHECK_THROW(radical_sign(pole), pole_error);
  BOOST_CHECK_THROW(radical_is_zero(pole), pole_error);
}

BOOST_AUTO_TEST_CASE(signs_under_assumptions) {
  const ex x = parse("x");
  expect_sign("r^2+1", 1);
  expect_sign("-sqrt(p)-q", -1);
  expect_sign("x^2-1", 1, where({x > 1}));
  expect_sign("x^3-9*x", -1, where({x > 0, x < 3}));
  expect_sign("sqrt(x^2)+x", 0, where({x < 0}));
  expect_sign("sqrt(x-1)*sqrt(x+1)-sqrt(x^2-1)", 0, where({x > 1}));
  BOOST_CHECK_THROW(radical_sign(x - 2, where({x > 1}).options), std::domain_error);
  // It is 0 at one point and 1 elsewhere.
  BOOST_CHECK_THROW(radical_sign(x, radical_options().assume(x >= 0)), std::domain_error);
}

BOOST_AUTO_TEST_CASE(zeros_of_only_part_of_the_domain_are_not_zeros) {
  for (const char* input : {"sqrt(x^2)-x", "sqrt(r^2)-r", "sqrt(x*y)-sqrt(x)*sqrt(y)",
                            "sqrt(x-1)*sqrt(x+1)-sqrt(x^2-1)", "sqrt((p-1000)^2)+p-1000"}) {
    BOOST_CHECK_MESSAGE(radical_is_zero(parse(input)) != radical_answer::yes, input);
  }
}

BOOST_AUTO_TEST_CASE(an_identity_between_functions_is_not_denied) {
  for (const char* input : {"sin(x)^2+cos(x)^2-1", "log(6)-log(2)-log(3)", "exp(2*r)-exp(r)^2",
                            "2*cos(Pi/7)-(-1)^(1/7)+(-1)^(6/7)"}) {
    BOOST_CHECK_MESSAGE(radical_is_zero(parse(input)) != radical_answer::no, input);
  }
}

BOOST_AUTO_TEST_CASE(random_signs_agree_with_the_evaluator) {
  random_source random(9);
  for (int trial = 0; trial < 150; ++trial) {
    const ex surd = root(random.between(2, 12), random.between(2, 3));
    const ex base = combination(random, {surd});
    const ex e = root(power_multiplied_out(base, 2) + random.between(0, 1)) - base;
    const value_kind kind = classify(e);
    expect_sign(e, kind == value_kind::zero ? 0 : 1);
    expect_sign(-e, kind == value_kind::zero ? 0 : -1);
  }
}

BOOST_AUTO_TEST_CASE(reports_of_proved_depths) {
  expect_report("sqrt(3+2*sqrt(2))", 2, 1, denest_status::proved);
  expect_report("sqrt(3+2*sqrt(2))-sqrt(2)", 2, 0, denest_status::proved);
  expect_report("sqrt(1+sqrt(2))", 2, 2, denest_status::proved);
  expect_report("(1+3^(1/3))^(1/5)", 2, 2, denest_status::proved);
}

BOOST_AUTO_TEST_CASE(no_proof_is_claimed_where_a_shallower_form_exists) {
  // The radicands are 4 and (1+sqrt(2))^2, by identities that are not about radicals.
  for (const char* input :
       {"sqrt(3+sin(x)^2+cos(x)^2)", "sqrt(2+log(6)/(log(2)+log(3))+sqrt(8))"}) {
    const denest_result report = denest_report(parse(input));
    expect(report.depth_after < report.depth_before || report.status == denest_status::none_found,
           "no proof", parse(input), report.result);
  }
}

BOOST_AUTO_TEST_SUITE_END()
