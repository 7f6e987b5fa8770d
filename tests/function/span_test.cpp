// Rational combinations of quotients.
#include "function/span.h"

#include <boost/test/unit_test.hpp>

#include "function/identities.h"
#include "support/towers.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(span_suite)

BOOST_FIXTURE_TEST_CASE(a_planted_combination_is_recovered, tower_fixture) {
  atom symbol;
  symbol.depends = dependence::symbolic;
  const element x = element_of(c.atoms.add_variable(symbol));
  const std::vector<quotient> members{
      {x}, {1, x + 1}, {surd_of(2, 2)}, {x, times(x, x) + 2}, {times(x, surd_of(2, 2)), x + 1}};
  rational_span span(c.atoms);
  for (const quotient& member : members) {
    BOOST_CHECK(!span.express(member));
    span.add(member);
  }
  for (int trial = 0; trial < 50; ++trial) {
    combination planted;
    std::vector<quotient> terms;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (random.one_in(3)) continue;
      const int numerator = random.nonzero(9);
      planted[i] = fraction(numerator, random.between(1, 9));
      terms.push_back({surd::times(members[i].num, planted[i]), members[i].den});
    }
    BOOST_CHECK(span.express(surd::add(c.atoms, terms)) == planted);
    terms.push_back({1, x + 2});
    BOOST_CHECK(!span.express(surd::add(c.atoms, terms)));
  }
}

BOOST_AUTO_TEST_SUITE_END()
