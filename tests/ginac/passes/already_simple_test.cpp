// The quick no must agree with the simplifier that it spares.
#include "ginac/passes/already_simple.h"

#include <boost/test/unit_test.hpp>

#include "ginac/passes/denest.h"
#include "support/expectations.h"
#include "support/random.h"

using namespace GiNaC;
using namespace support;

namespace {

bool is_spared(const ex& e) { return surd::is_already_simple(e, {}); }

ex simplified_in_full(const ex& e) {
  const surd::settings none;
  surd::call_context call(none);
  return call.graph[denest(call, call.graph.insert(e), surd::shortest_form)].expression;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(lowest_terms_suite)

BOOST_AUTO_TEST_CASE(coprime_square_free_factors_are_spared) {
  for (const char* text : {"sqrt(1+x^2)", "x^3*(y+z*x)^(-5/2)", "sqrt(1-x^2)/(x-3)",
                           "(y+z/x)^(3/2)", "sqrt(y*x)*(1+x+x^2)", "(y+z*x^(1/3))^10/x"}) {
    BOOST_CHECK_MESSAGE(is_spared(parse(text)), text);
  }
}

BOOST_AUTO_TEST_CASE(what_can_gain_is_not) {
  for (const char* text :
       {"sqrt(1-x^2)/(1+x)^2*(1-x)", "sqrt(1-x)*sqrt(1+x)", "y*z/sqrt(y*z)", "sqrt(4+4*x)",
        "sqrt(x^2+2*x+1)", "(1+x)/(1+x^(1/3))", "y*sqrt(x)+z*sqrt(x)+1", "sqrt(8)*x"}) {
    BOOST_CHECK_MESSAGE(!is_spared(parse(text)), text);
  }
}

BOOST_AUTO_TEST_CASE(the_simplifier_finds_nothing_in_what_is_spared) {
  random_source random(17);
  int spared = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const auto monomial = [&] {
      return random.nonzero(2) *
             parse(random.pick<const char*>(
                 {"1", "1", "x", "x", "x^2", "x^3", "y", "x*y", "1/x", "sqrt(x)", "z", "y^2"}));
    };
    ex e = random.pick<ex>({1, parse("x"), parse("x^(-3/2)"), parse("sqrt(x*y)")});
    for (int factors = random.between(1, 3); factors > 0; --factors) {
      ex base = monomial() + monomial();
      if (random.between(0, 2) == 0) base += monomial();
      if (!base.is_zero()) e *= pow(base, numeric(random.nonzero(3), random.between(1, 2)));
    }
    if (!is_spared(e)) continue;
    ++spared;
    const ex result = simplified_in_full(e);
    expect(result.is_equal(e), "nothing to gain", e, result);
  }
  BOOST_CHECK_GT(spared, 100);
}

BOOST_AUTO_TEST_SUITE_END()
