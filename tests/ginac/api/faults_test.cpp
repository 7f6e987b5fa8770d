// Every charge of a call is made to fail in turn. The answer must stay right, and so must the
// memory of a pass.
#include <boost/test/unit_test.hpp>
#include <functional>
#include <utility>

#include "ginac/api/options.h"
#include "support/expectations.h"
#include "support/length.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(faults_suite)

namespace {

/// Runs `call` with its first charge failing, then its second, until none is left.
void at_every_charge(radical_options options,
                     const std::function<void(const radical_options&, long& countdown)>& call) {
  long countdown = 0;
  radical_options_access::write(options).charges_until_fault = &countdown;
  long charge = 0;
  do {
    countdown = ++charge;
    BOOST_TEST_CONTEXT("charge " << charge) { call(options, countdown); }
  } while (countdown == 0);
  BOOST_CHECK_GT(charge, 10);
}

/// Checks each distinct answer once.
class answers {
 public:
  answers(const ex& input, const region& d) : input_(input), region_(d) {}

  void check(const ex& result) {
    if (seen_.insert(result).second) expect_same_value(input_, result, region_);
  }
  void check_unless_limit(const std::function<ex()>& call) {
    try {
      check(call());
    } catch (const radical_limit_error& e) {
      BOOST_CHECK(std::string(e.what()).find("budget") != std::string::npos);
    }
  }

 private:
  ex input_;
  const region& region_;
  exset seen_;
};

template <class Pass>
Pass built_without_fault(const radical_options& options, long& countdown) {
  const long pending = std::exchange(countdown, 0);
  Pass pass(options);
  countdown = pending;
  return pass;
}

void expect_pass_survives(const formula& input, const region& d = anywhere()) {
  const ex best = denest_pass(d.options)(input);
  answers given(input, d);
  at_every_charge(d.options, [&](const radical_options& options, long& countdown) {
    auto pass = built_without_fault<denest_pass>(options, countdown);
    const ex result = pass(input);
    given.check(result);
    expect(is_no_longer(result, input), "no longer", input, result);
    if (countdown != 0) return;
    const ex next = pass(input);
    expect(next.is_equal(best) && !pass.reached_limit(), "the next call's answer", input, next);
  });
}

void expect_forms_survive(const formula& input, const region& d = anywhere()) {
  const ex form = radcan(input, d.options);
  answers given(input, d);
  at_every_charge(d.options, [&](const radical_options& options, long& countdown) {
    auto pass = built_without_fault<radcan_pass>(options, countdown);
    given.check_unless_limit([&] { return pass(input); });
    if (countdown == 0) expect(pass(input).is_equal(form), "the next call's form", input, form);
  });
  at_every_charge(d.options, [&](const radical_options& options, long&) {
    given.check_unless_limit([&] { return rationalize(input, options); });
  });
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_pass_on_constants) {
  expect_pass_survives("sqrt(5+2*sqrt(6))+sqrt(8)");
  expect_pass_survives("(2^(1/3)-1)^(1/3)");
  expect_pass_survives("sqrt(1+I)+sqrt(1-I)");
  expect_pass_survives("sin(sqrt(2+sqrt(2))*sqrt(2-sqrt(2)))/(1+sqrt(2))");
}

BOOST_AUTO_TEST_CASE(a_pass_on_symbols) {
  const region right = where({parse("x") > 0});
  expect_pass_survives("sqrt(2*sqrt(x)+sqrt(x/y))/x^(1/4)", right);
  expect_pass_survives("sqrt(x)/(sqrt(x)-sqrt(x/y))", right);
  expect_pass_survives("(1+x/sqrt(x^2+1))/(x+sqrt(x^2+1))");
  expect_pass_survives("sqrt(1+p+2*sqrt(p))+abs(p+1)");
  expect_pass_survives("sqrt(1+sinh(r)^2)");
}

BOOST_AUTO_TEST_CASE(radcan_and_rationalize) {
  expect_forms_survive("1/(1+sqrt(3+2*sqrt(2)))");
  expect_forms_survive("(p+sqrt(p))/(1+sqrt(p))/sqrt(p^2+2*p+1)");
}

BOOST_AUTO_TEST_CASE(a_decision_is_true_or_withheld) {
  const ex zero = parse("sqrt(p+1+2*sqrt(p))-1-sqrt(p)");
  at_every_charge({}, [&](const radical_options& options, long& countdown) {
    const radical_answer answer = radical_is_zero(zero, options);
    BOOST_CHECK(answer == radical_answer::yes ||
                (answer == radical_answer::unknown && countdown == 0));
  });
  at_every_charge({}, [&](const radical_options& options, long&) {
    BOOST_CHECK(radical_is_zero(zero + parse("sqrt(2)"), options) != radical_answer::yes);
  });
}

BOOST_AUTO_TEST_SUITE_END()
