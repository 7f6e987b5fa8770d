// Surveys of cells, on domains whose borders and isolated points matter.
#include "sign/cells.h"

#include <boost/test/unit_test.hpp>

#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(cells_suite)

namespace {

survey surveyed(const char* x, const char* conditions, cells kind) {
  test_domain d;
  return survey_cells(d.c(), d(x), d.conditions(conditions), kind, signs::real);
}

}  // namespace

BOOST_AUTO_TEST_CASE(only_all_cells_see_a_zero) {
  const char* motzkin = "r^4*s^2+r^2*s^4-3*r^2*s^2+1";
  const survey open = surveyed(motzkin, "", cells::open);
  BOOST_CHECK(open.found == signs::positive && open.dense);
  BOOST_CHECK(surveyed(motzkin, "", cells::all).found == signs::nonnegative);
  BOOST_CHECK(surveyed(motzkin, "r^2>1", cells::all).found == signs::positive);
}

BOOST_AUTO_TEST_CASE(roots_keep_their_branch) {
  BOOST_CHECK(surveyed("sqrt(r^2+s^2+1)-r", "", cells::all).found == signs::positive);
  BOOST_CHECK(surveyed("sqrt(r^2)-r", "", cells::all).found == signs::nonnegative);
  BOOST_CHECK(surveyed("p^(1/3)-sqrt(p)", "p>1", cells::all).found == signs::negative);
}

BOOST_AUTO_TEST_CASE(an_isolated_point_is_not_a_limit_of_open_cells) {
  const survey open = surveyed("r-1/2", "r^2*(r-1)>=s^2", cells::open);
  BOOST_CHECK(open.found == signs::positive && !open.dense);
  BOOST_CHECK(!surveyed("r-1/2", "r^2*(r-1)>=s^2", cells::all).found.is_one_sided());
  BOOST_CHECK(surveyed("r+s", "r>=0,s>=0", cells::open).dense);
  BOOST_CHECK(!surveyed("r+s", "r>=s,s>=r", cells::open).dense);
}

BOOST_AUTO_TEST_CASE(a_cone_is_surveyed_by_its_sections) {
  const survey schur = surveyed("p*(p-q)*(p-m)+q*(q-p)*(q-m)+m*(m-p)*(m-q)", "", cells::open);
  BOOST_CHECK(schur.found == signs::positive && schur.dense);
  BOOST_CHECK(!surveyed("r^3+s^2*t", "t>0", cells::open).found.is_one_sided());
  // Where one of r and s is zero, the other may be negative.
  for (const char* conditions : {"r>=0,r*s>=0,t>0", "s>=0,r*s>=0,t>0"}) {
    BOOST_CHECK(!surveyed("r*t+s*t+t^2", conditions, cells::open).dense);
  }
}

BOOST_AUTO_TEST_CASE(a_point_is_found_if_there_is_one) {
  test_domain d;
  const auto found =
      point_by_cells(d.c(), d.conditions("(r^2-2)^2+(s-1)^2<=0,r<0"), placing::simple);
  BOOST_REQUIRE(found);
  real_algebraic r = found->at(d.variable("r"));
  BOOST_CHECK(r.minimal_polynomial() == univariate({-2, 0, 1}));
  BOOST_CHECK_EQUAL(r.enclosure(64, d.c().limit).real_sign(), -1);
  BOOST_CHECK(!point_by_cells(d.c(), d.conditions("r^2+s^2<2,r*s>=1"), placing::simple));
}

BOOST_AUTO_TEST_SUITE_END()
