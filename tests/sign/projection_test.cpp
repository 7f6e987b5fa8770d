// The number of cells in decompositions that can be drawn by hand.
#include "sign/projection.h"

#include <boost/test/unit_test.hpp>
#include <utility>

#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(projection_suite)

namespace {

std::size_t cells_of_plane(const char* curve, cells kind) {
  test_domain d;
  projection cuts(d.c(), {d.variable("r"), d.variable("s")}, kind);
  cuts.cut_for(d(curve));
  cuts.close();
  surd::point at(d.c());
  std::size_t count = 0;
  for (real_algebraic& r : cuts.samples_above(at, 0, placing::simple)) {
    at.set(d.variable("r"), std::move(r));
    count += cuts.samples_above(at, 1, placing::simple).size();
  }
  return count;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_circle) {
  BOOST_CHECK_EQUAL(cells_of_plane("r^2+s^2-2", cells::all), 1U + 3 + 5 + 3 + 1);
  BOOST_CHECK_EQUAL(cells_of_plane("r^2+s^2-2", cells::open), 1U + 3 + 1);
}

BOOST_AUTO_TEST_CASE(an_asymptote_is_a_cut) {
  BOOST_CHECK_EQUAL(cells_of_plane("r*s-1", cells::all), 3U + 1 + 3);
}

BOOST_AUTO_TEST_CASE(an_isolated_point_is_a_cell) {
  BOOST_CHECK_EQUAL(cells_of_plane("(r^2-2)^2+(s-r)^2", cells::all), 1U + 3 + 1 + 3 + 1);
}

BOOST_AUTO_TEST_CASE(lines_cross_where_their_resultant_vanishes) {
  BOOST_CHECK_EQUAL(cells_of_plane("(s-r)*(s+r-1)", cells::all), 5U + 3 + 5);
}

BOOST_AUTO_TEST_SUITE_END()
