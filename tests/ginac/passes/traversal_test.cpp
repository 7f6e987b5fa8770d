// Radicals are found anywhere, and everything around them comes back intact.
#include <boost/test/unit_test.hpp>
#include <functional>
#include <sstream>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(traversal_suite)

namespace {

struct radicals {
  const ex x = parse("x");
  const ex nested = parse("sqrt(3+2*sqrt(2))");
  const ex flat = parse("1+sqrt(2)");
};

ex through_archive(const ex& e) {
  archive written;
  written.archive_ex(e, "e");
  std::stringstream bytes;
  bytes << written;
  archive read;
  bytes >> read;
  return read.unarchive_ex(lst{parse("x"), parse("y")}, "e");
}

}  // namespace

BOOST_FIXTURE_TEST_CASE(every_kind_of_parent, radicals) {
  const symbol y("y");
  const idx i(symbol("i"), 3);
  const std::function<ex(const ex&)> parents[] = {
      [&](const ex& e) { return x + e; },
      [&](const ex& e) { return pow(x, e); },
      [&](const ex& e) { return pow(e + 1, x); },
      [&](const ex& e) { return sin(cos(e)); },
      [&](const ex& e) { return atan2(e, x); },
      [&](const ex& e) {
        return lst{1, lst{e, x}};
      },
      [&](const ex& e) {
        return matrix{{e, 0, x}, {1, e, 2}};
      },
      [&](const ex& e) { return x == e; },
      [&](const ex& e) { return e <= x; },
      [&](const ex& e) { return integral(y, 0, e, sin(e + y)); },
      [&](const ex& e) { return indexed(sin(e), i); },
      [&](const ex& e) { return zetaderiv(1, x + e).diff(ex_to<symbol>(x)); },
      [&](const ex& e) { return abs(x + e).diff(ex_to<symbol>(x)); }};
  for (const auto& parent : parents) {
    const ex result = denest(parent(nested));
    expect(result.is_equal(parent(flat)), "only the radical changes", parent(nested), result);
  }
}

BOOST_FIXTURE_TEST_CASE(noncommutative_factors_keep_their_order, radicals) {
  const symbol a("a");
  const symbol b("b");
  const ex ab = dirac_slash(a, 4) * dirac_slash(b, 4);
  const ex ba = dirac_slash(b, 4) * dirac_slash(a, 4);
  const ex input = nested * ab - flat * ba;
  for (const ex& result : {denest(input), radcan(input), rationalize(input)}) {
    const ex difference = expand(result.subs(nested == flat) - flat * (ab - ba));
    expect(difference.is_zero(), "a commutator", input, result);
  }
  BOOST_CHECK_EQUAL(depth_of(denest(input)), 1);
}

BOOST_FIXTURE_TEST_CASE(a_series_stays_a_series, radicals) {
  const ex input = (nested / (x - 1) + exp(root(8) * (x - 1))).series(x == 1, 3);
  for (const ex& result : {denest(input), radcan(input), denest_pass()(input)}) {
    BOOST_REQUIRE(is_a<pseries>(result));
    const auto& series = ex_to<pseries>(result);
    BOOST_CHECK(series.get_var().is_equal(x));
    expect_form(series.get_point(), "1");
    expect_form(series.coeff(x, -1), flat);
    expect_form(series.coeff(x, 1), "2*sqrt(2)");
    BOOST_CHECK(!series.is_terminating());
    BOOST_CHECK_EQUAL(series.degree(x), input.degree(x));
  }
}

BOOST_FIXTURE_TEST_CASE(a_series_loses_a_coefficient_that_is_zero, radicals) {
  const ex result = denest((nested - flat + x).series(x == 0, 3));
  BOOST_REQUIRE(is_a<pseries>(result));
  BOOST_CHECK_EQUAL(result.ldegree(x), 1);
}

BOOST_FIXTURE_TEST_CASE(floats_stay_floats, radicals) {
  const ex inexact = numeric(0.375);
  for (const ex& e : {inexact * x, root(inexact + x), pow(x, inexact)}) {
    for (const ex& result : {denest(lst{e, nested}), radcan(lst{e, nested})}) {
      expect(result.is_equal(lst{e, flat}), "the float intact", e, result);
      BOOST_CHECK(any_part(result, [](const ex& part) {
        return is_a<numeric>(part) && !ex_to<numeric>(part).is_crational();
      }));
    }
  }
  expect_form(denest(inexact + nested), inexact + flat);
}

BOOST_FIXTURE_TEST_CASE(without_radicals_the_same_object_comes_back, radicals) {
  exvector terms;
  for (int k = 1; k <= 10000; ++k) terms.push_back(k * pow(x, k));
  const ex inputs[] = {add(terms), parse("(x+1)^3/(y-sin(x))"), lst{x, 1}, matrix{{x, 2}},
                       x == 1,     exp(x).series(x == 0, 4)};
  denest_pass pass;
  for (const ex& e : inputs) {
    expect_unchanged(e);
    BOOST_CHECK(are_ex_trivially_equal(pass(e), e));
  }
}

BOOST_FIXTURE_TEST_CASE(neighbours_are_not_expanded, radicals) {
  const ex neighbour = parse("(x+y)^9*(x-1)");
  expect_form(denest(neighbour + nested), neighbour + flat);
  BOOST_CHECK(are_ex_trivially_equal(denest(lst{neighbour, nested}).op(0), neighbour));
}

BOOST_FIXTURE_TEST_CASE(forty_shared_levels, radicals) {
  const radical_options quick = radical_options().budget(30000000);
  for (const ex& seed : {x, nested}) {
    const ex tower = shared_tower(seed, 40);
    BOOST_CHECK_EQUAL(nesting_depth(tower), 40 + depth_of(seed));
    const ex result = denest(tower, quick);
    expect_same_value(tower, result);
    BOOST_CHECK_LE(depth_of(result), 40 + depth_of(denest(seed)));
  }
  BOOST_CHECK(classify(shared_tower(nested, 40)) == value_kind::positive);
  BOOST_CHECK_EQUAL(radical_sign(shared_tower(nested, 40)), 1);
}

BOOST_FIXTURE_TEST_CASE(a_repeated_radical_is_solved_once, radicals) {
  // The budget would not pay for a thousand solutions.
  const ex hard = parse("(7*20^(1/3)-19)^(1/6)");
  unsigned long long enough = 1000;
  while (denest_report(hard, radical_options().budget(enough)).status ==
         denest_status::limit_reached) {
    enough *= 2;
  }
  lst entries;
  for (int k = 0; k < 1000; ++k) entries.append(sin(x + k + parse("(7*20^(1/3)-19)^(1/6)")));
  const denest_result report = denest_report(entries, radical_options().budget(400 * enough));
  BOOST_CHECK(report.status != denest_status::limit_reached);
  BOOST_CHECK_EQUAL(depth_of(report.result), 1);
}

// An archive does not restore a realsymbol as it was, so the domain is given by assumptions.
BOOST_AUTO_TEST_CASE(results_survive_an_archive) {
  const radical_options options = radical_options().assume(lst{parse("x") > 0, parse("y") > 0});
  for (const char* input : {"(2^(1/3)-1)^(1/3)", "sqrt(y^2-2*y+1)", "sqrt(-8-sqrt(63))",
                            "{x/(1+sqrt(2)),sqrt(y+1+2*sqrt(y))}", "(-7-5*sqrt(2))^(1/3)"}) {
    const ex e = parse(input);
    for (const ex& result : {denest(e, options), radcan(e, options), rationalize(e, options)}) {
      expect(through_archive(result).is_equal(result), "a round trip", result,
             through_archive(result));
    }
    expect_form(denest(through_archive(e), options), denest(e, options));
  }
}

BOOST_AUTO_TEST_CASE(the_parser_knows_the_functions) {
  expect_form("denest(sqrt(3+2*sqrt(2)))", "1+sqrt(2)");
  expect_form("radcan(sqrt(x^2))", "x");
  expect_form("rationalize(1/(1+sqrt(2)))", "sqrt(2)-1");
  expect_form("nesting_depth(sqrt(1+sqrt(2)))", "2");
}

BOOST_AUTO_TEST_SUITE_END()
