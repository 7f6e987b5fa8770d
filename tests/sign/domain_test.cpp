// Which assumptions bear on a question, and the shares of the budget.
#include "sign/domain.h"

#include <boost/test/unit_test.hpp>
#include <vector>

#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(domain_suite)

BOOST_AUTO_TEST_CASE(conditions_are_reached_through_each_other) {
  test_domain d("x>y,y>z,r>s");
  BOOST_CHECK_EQUAL(conditions_on(d.c(), {d("x")}).size(), 2U);
  BOOST_CHECK_EQUAL(conditions_on(d.c(), {d("x+r")}).size(), 3U);
  BOOST_CHECK(conditions_on(d.c(), {d("t")}).empty());
}

BOOST_AUTO_TEST_CASE(a_call_depends_on_its_symbols) {
  test_domain d;
  const std::vector<atom_id> symbols{d.variable("r"), d.variable("s")};
  BOOST_CHECK(coordinates_of(d.c(), d("Pi+sin(r)*sqrt(1+exp(s))")) == symbols);
  BOOST_CHECK(!is_coordinate(d.c(), d.variable("sin(r)")));
}

BOOST_AUTO_TEST_CASE(an_inequality_in_one_symbol_narrows_its_sign) {
  test_domain d;
  BOOST_CHECK(assume(d.c(), {d("-2*r")}, signs::positive));
  BOOST_CHECK(d.c().atoms[d.variable("r")].sign == signs::negative);
  BOOST_CHECK(!assume(d.c(), {d("r")}, signs::nonnegative));
}

BOOST_AUTO_TEST_CASE(a_proof_that_is_cut_short_says_so_and_leaves_work) {
  test_domain d;
  budget& limit = d.c().limit;
  BOOST_CHECK(!try_proof(d.c(), [&] { limit.charge(limit.total() / 2); }));
  BOOST_CHECK(limit.omission.has_value());
  BOOST_CHECK_NO_THROW(limit.charge(limit.total() / 2));
}

BOOST_AUTO_TEST_SUITE_END()
