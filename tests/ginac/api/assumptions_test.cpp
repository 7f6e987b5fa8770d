// What the options say of symbols, and decisions on thin and closed domains.
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <stdexcept>
#include <string>

#include "support/inequalities.h"

using namespace GiNaC;
using namespace support;

namespace application {

/// Says of itself that it is real, and perhaps positive.
class parameter : public basic {
  GINAC_DECLARE_REGISTERED_CLASS(parameter, basic)

 public:
  explicit parameter(bool positive) : positive_(positive) {}
  bool info(unsigned flag) const override {
    return flag == info_flags::real || (positive_ && flag == info_flags::positive);
  }

 private:
  bool positive_ = false;
};

GINAC_IMPLEMENT_REGISTERED_CLASS(parameter, basic)

parameter::parameter() = default;

int parameter::compare_same_type(const basic& other) const {
  return int{positive_} - int{static_cast<const parameter&>(other).positive_};
}

}  // namespace application

BOOST_AUTO_TEST_SUITE(assumptions_suite)

namespace {

struct symbols {
  const ex x = parse("x");
  const ex y = parse("y");
};

template <class Call>
void expect_refusal(Call call, const std::string& culprit) {
  BOOST_CHECK_EXCEPTION(call(), std::invalid_argument, [&](const std::invalid_argument& error) {
    return std::string(error.what()).find(culprit) != std::string::npos;
  });
}

radical_answer is_zero(const formula& e, const char* assumptions) {
  return radical_is_zero(e, assuming(assumptions));
}

}  // namespace

BOOST_FIXTURE_TEST_CASE(symbols_are_declared, symbols) {
  const ex e = parse("sqrt(x^2)+sqrt(y^2)");
  expect_form(denest(e, radical_options().real()), "abs(x)+abs(y)");
  expect_form(denest(e, radical_options().positive()), "x+y");
  expect_form(denest(e, radical_options().real(x)), "abs(x)+sqrt(y^2)");
  expect_form(denest(e, radical_options().real(lst{x, y})), "abs(x)+abs(y)");
  expect_form(denest(e, radical_options().positive().complex(y)), "x+sqrt(y^2)");
}

BOOST_FIXTURE_TEST_CASE(a_complex_symbol_stays_so_in_an_inequality, symbols) {
  expect_form(denest(parse("sqrt(x^2)"), assuming("abs(x)<1")), "abs(x)");
  expect_form(denest(parse("sqrt(x^2)"), assuming("abs(x)<1").complex(x)), "sqrt(x^2)");
  expect_form(denest(parse("sqrt(1+2*x+x^2)"), assuming("abs(x)<1").complex(x)), "1+x");
  expect_form(denest(parse("sqrt(x^2)"), assuming("imag_part(x)>0")), "sqrt(x^2)");
  expect_form(denest(parse("sqrt(x^2)"), assuming("real_part(x)>0")), "x");
}

BOOST_FIXTURE_TEST_CASE(complex_symbols_may_have_a_real_quotient_or_difference, symbols) {
  // x = y = I is allowed.
  BOOST_CHECK(has_abs(denest(abs(x * y), assuming("x/y>0").complex(lst{x, y}))));
  // Only real values are.
  BOOST_CHECK(radical_is_zero(imag_part(x), assuming("x>=r,x<=r").complex(x)) !=
              radical_answer::no);
}

BOOST_FIXTURE_TEST_CASE(bad_declarations_are_named, symbols) {
  expect_refusal([&] { radical_options().real(x + 17); }, "17");
  expect_refusal([&] { radical_options().complex(lst{x, sin(y)}); }, "sin(y)");
  expect_refusal([&] { radical_options().real(y).complex(y); }, "symbol y");
  expect_refusal([&] { radical_options().complex(parse("r")); }, "symbol r");
  expect_refusal([&] { denest(root(x), assuming("x>0").complex(x)); }, "symbol x");
  expect_refusal([&] { denest(root(x), assuming("x<0").positive()); }, "positive");
}

BOOST_AUTO_TEST_CASE(an_application_class_says_what_it_is) {
  const ex real = application::parameter(false);
  const ex positive = application::parameter(true);
  BOOST_CHECK(denest(root(real * real + 2 * real + 1)).is_equal(abs(real + 1)));
  BOOST_CHECK(denest(root(positive * positive + 2 * positive + 1)).is_equal(positive + 1));
  BOOST_CHECK_EQUAL(radical_sign(real * real - real + positive + 1), 1);
}

BOOST_FIXTURE_TEST_CASE(a_positive_factor_leaves_a_root, symbols) {
  const ex m = parse("m");
  expect_denests_to("sqrt(x+2*sqrt(m)*x+m*x)", "(1+sqrt(m))*sqrt(x)");
  expect_denests_to("sqrt((1+sqrt(m))^2*(x+sqrt(y)))", "(1+sqrt(m))*sqrt(x+sqrt(y))");
  expect_form(denest(root(m * m * x + 0.5 * m * m * y)), m * root(x + 0.5 * y));
}

BOOST_FIXTURE_TEST_CASE(a_thin_domain_lowers_a_rank, symbols) {
  const matrix roots{{root(x), root(y)}, {1, 1}};
  BOOST_CHECK_EQUAL(radical_rank(roots, assuming("x<=y,x>=y")), 1U);
  BOOST_CHECK_EQUAL(radical_rank(roots, assuming("x<=y")), 2U);
}

BOOST_AUTO_TEST_CASE(a_factor_vanishes_on_a_thin_domain) {
  const char* difference = "sqrt(atan(x)*x^2-atan(x))-sqrt(x^2-1)*sqrt(atan(x))";
  BOOST_CHECK(is_zero(difference, "x^2>=1,x^2<=1") == radical_answer::yes);
  BOOST_CHECK(is_zero(difference, "x^2<=1") == radical_answer::no);
}

BOOST_AUTO_TEST_CASE(the_roots_in_an_assumption_are_real) {
  BOOST_CHECK(is_zero("sqrt(x^2)-x", "sqrt(x)*sqrt(y)<5") == radical_answer::yes);
  BOOST_CHECK(is_zero("sqrt(x^2)-x", "abs(sqrt(x)-2)<5") == radical_answer::yes);
  BOOST_CHECK(is_zero("x", "sqrt(x)+sqrt(-x)<1") == radical_answer::yes);
}

BOOST_AUTO_TEST_CASE(an_isolated_point_belongs_to_the_domain) {
  const ex result = denest(parse("sqrt((x-2)^2)"), assuming("sqrt((x-1)^2*(x-2))>=0"));
  for (const int x : {1, 2, 5}) BOOST_CHECK(same_value(result, std::abs(x - 2), {{"x", x}}));
  // The power is real only for y = 2.
  BOOST_CHECK(is_zero("y-2", "x^y>0,x<0,y>1,y<3") != radical_answer::no);
}

BOOST_AUTO_TEST_CASE(what_denest_takes_to_zero_is_zero_for_every_decision) {
  const radical_options options = assuming("abs(x)<1");
  for (const char* text : {"sin(sqrt(8))-sin(2*sqrt(2))", "zeta(y+sqrt(8))-zeta(y+2*sqrt(2))",
                           "sqrt((x+abs(x))^2*(1+x))-(x+abs(x))*sqrt(1+x)"}) {
    BOOST_TEST_CONTEXT(text) {
      const ex e = parse(text);
      BOOST_CHECK(denest(e, options).is_zero());
      BOOST_CHECK(radical_is_zero(e, options) == radical_answer::yes);
      BOOST_CHECK_EQUAL(radical_sign(e, options), 0);
      BOOST_CHECK_EQUAL(radical_rank(matrix{{e + 1, 1}, {1, 1}}, options), 1U);
    }
  }
}

BOOST_AUTO_TEST_CASE(an_open_sign_is_refused_without_exact_work) {
  const ex e = parse("(r+s+t+p+1)^60-(r-s+2*t+q)^60");
  BOOST_CHECK_THROW(radical_sign(e, radical_options().budget(1000000)), std::domain_error);
}

BOOST_AUTO_TEST_CASE(an_odd_root_is_real_by_the_other_assumptions) {
  const ex x = parse("x");
  const ex input = parse("sqrt((x-4)^2)");
  const ex root = parse("(sqrt(x)-2)^(1/3)");
  // Each allows x = 1, where the real root is -1.
  for (const lst& assumptions : {lst{x > 0, root < 1}, lst{root<1, x> 0}, lst{root < 1},
                                 lst{abs(I + root) < numeric(3, 2), x > 0}}) {
    const ex result = denest(input, radical_options().real_roots().assume(assumptions));
    expect(same_value(input, result, {{"x", 1}}), "the value", input, result);
  }
}

BOOST_AUTO_TEST_SUITE_END()
