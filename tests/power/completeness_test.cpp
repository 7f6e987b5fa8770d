// Both directions of two published criteria: what they allow is found, and nothing else.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(completeness_suite)

namespace {

bool is_square(const numeric& n) { return !n.is_negative() && isqrt(n) * isqrt(n) == n; }

/// Theorems 2 and 3 of Borodin, Fagin, Hopcroft and Tompa, for sqrt(a+b*sqrt(r)).
bool borodin_allows(int a, int b, int r) {
  const int norm = a * a - b * b * r;
  return is_square(norm) || is_square(-r * norm);
}

/// Whether Sury's quartic for sqrt|1+(m/n)^(1/3)| has a rational zero p/q. If so, p divides the
/// constant term and q the leading one.
bool sury_allows(int m, int n) {
  for (int p = -4 * n; p <= 4 * n; ++p) {
    if (p == 0 || 4 * n % p != 0) continue;
    for (int q = 1; q <= std::abs(m); ++q) {
      if (m % q != 0) continue;
      const numeric t(p, q);
      if ((m * t.power(3) * (t + 4) + n * (8 * t - 4)).is_zero()) return true;
    }
  }
  return false;
}

ex real_cube_root(const numeric& r) { return r.csgn() * root(abs(r), 3); }

ex sury_radical(const numeric& r) { return root(magnitude(1 + real_cube_root(r))); }

/// Counts the verdicts, to show that a grid tests both directions.
struct verdicts {
  int denested = 0;
  int refused = 0;

  void check(const ex& input, bool allowed) {
    ++(allowed ? denested : refused);
    const denest_result report = denest_report(input);
    expect_same_value(input, report.result);
    expect(depth_of(report.result) == (allowed ? 1 : 2), allowed ? "denests" : "stays nested",
           input, report.result);
    if (!allowed) expect(report.status == denest_status::proved, "proved", input, report.result);
  }
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(borodins_theorem_2, verdicts) {
  for (const int r : {2, 3, 5, 6, 7, 8, 12, 15}) {
    for (int a = -16; a <= 16; ++a) {
      for (int b = -8; b <= 8; ++b) {
        const ex radicand = a + b * root(r);
        if (b == 0 || classify(radicand) != value_kind::positive) continue;
        check(root(radicand), borodin_allows(a, b, r));
      }
    }
  }
  BOOST_CHECK_GT(denested, 100);
  BOOST_CHECK_GT(refused, 1000);
}

BOOST_FIXTURE_TEST_CASE(surys_quartic, verdicts) {
  for (int n = 1; n <= 12; ++n) {
    for (int m = -30; m <= 30; ++m) {
      const numeric r(m, n);
      if (r.denom() != n || is_rational_number(real_cube_root(r))) continue;
      check(sury_radical(r), sury_allows(m, n));
    }
  }
  BOOST_CHECK_GE(denested, 4);
  BOOST_CHECK_GT(refused, 300);
}

// Few small fractions pass Sury's test, so these come from solving the quartic for r.
BOOST_FIXTURE_TEST_CASE(surys_quartic_from_its_zeros, verdicts) {
  for (int q = 1; q <= 5; ++q) {
    for (int p = -12; p <= 12; ++p) {
      const numeric t(p, q);
      if (t.denom() != q || t.is_zero() || t == -4) continue;
      const numeric r = (4 - 8 * t) / (t.power(3) * (t + 4));
      if (!is_rational_number(real_cube_root(r))) check(sury_radical(r), true);
    }
  }
  BOOST_CHECK_GT(denested, 60);
}

BOOST_AUTO_TEST_SUITE_END()
