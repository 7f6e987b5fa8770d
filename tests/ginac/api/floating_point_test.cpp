// A call does not depend on the caller's floating-point environment, and leaves it as it was.
#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <limits>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(floating_point_suite)

namespace {

struct environment {
  int rounding = FE_TONEAREST;
  int flags = 0;
  int traps = 0;  ///< Only glibc can set them.

  static environment current() {
    environment now{std::fegetround(), std::fetestexcept(FE_ALL_EXCEPT)};
#ifdef __GLIBC__
    now.traps = fegetexcept();
#endif
    return now;
  }

  void install() const {
    std::fesetenv(FE_DFL_ENV);
    std::fesetround(rounding);
    std::feraiseexcept(flags);
#ifdef __GLIBC__
    feenableexcept(traps);
#endif
  }

  bool operator==(const environment&) const = default;
};

template <class Check>
void in_every_environment(const Check& check) {
  for (const int rounding : {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO}) {
    check(environment{rounding});
  }
  check(environment{FE_TONEAREST, FE_DIVBYZERO});
  check(environment{FE_TONEAREST, FE_OVERFLOW});
  check(environment{FE_TONEAREST, 0, FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW});
}

template <class Call>
void run_in(const environment& wanted, const Call& call) {
  wanted.install();
  const environment before = environment::current();
  call();
  const environment after = environment::current();
  std::fesetenv(FE_DFL_ENV);
  BOOST_CHECK(before == after);
}

}  // namespace

BOOST_AUTO_TEST_CASE(answers_are_the_same_in_every_environment) {
  for (const char* text : {"sqrt(468*sqrt(3)+3024*sqrt(2)+2912*sqrt(6)+19735)", "(2^(1/3)-1)^(1/3)",
                           "sqrt(5^(1/3)-4^(1/3))"}) {
    const ex e = parse(text);
    in_every_environment([&](const environment& given) {
      denest_result report;
      run_in(given, [&] { report = denest_report(e); });
      expect_same_value(e, report.result);
      BOOST_CHECK_EQUAL(depth_of(report.result), 1);
    });
  }
}

BOOST_AUTO_TEST_CASE(an_error_restores_the_environment) {
  const ex huge = parse("(1+sqrt(2))^(10^12)+1");
  in_every_environment([&](const environment& given) {
    int errors = 0;
    run_in(given, [&] {
      try {
        radcan(huge, radical_options().budget(1000000));
      } catch (const radical_limit_error&) {
        ++errors;
      }
      try {
        radical_options().deadline(std::numeric_limits<double>::quiet_NaN());
      } catch (const std::invalid_argument&) {
        ++errors;
      }
    });
    BOOST_CHECK_EQUAL(errors, 2);
  });
}

BOOST_AUTO_TEST_SUITE_END()
