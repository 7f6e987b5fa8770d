// Resultants and discriminants, which matter only for where they vanish.
#include "sign/algebra.h"

#include <boost/test/unit_test.hpp>

#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(algebra_suite)

namespace {

bool are_proportional(const element& a, const element& b) {
  return a.primitive_part() == b.primitive_part() || a.primitive_part() == -b.primitive_part();
}

}  // namespace

BOOST_AUTO_TEST_CASE(values_and_derivatives_in_one_variable) {
  test_domain d;
  const element f = d("3*r^2*s-r+5");
  BOOST_CHECK(derivative(f, d.variable("r")) == d("6*r*s-1"));
  BOOST_CHECK(specialized(d.c().atoms, f, d.variable("r"), -1, 2) == d("3*s+22"));
  BOOST_CHECK(coefficients_in(f, d.variable("r")).at(2) == d("3*s"));
  BOOST_CHECK(polynomial_degree(d.c().atoms, d("sqrt(2)*r*s+1")) == 2);
  BOOST_CHECK(!polynomial_degree(d.c().atoms, d("sqrt(p)+1")));
}

BOOST_AUTO_TEST_CASE(a_resultant_vanishes_where_roots_meet) {
  test_domain d;
  const tower& atoms = d.c().atoms;
  const atom_id r = d.variable("r");
  BOOST_CHECK(are_proportional(resultant(atoms, d("r^2+s^2-1"), d("r-s"), r), d("2*s^2-1")));
  BOOST_CHECK(are_proportional(resultant(atoms, d("r^4-s^6"), d("r^2-t^3"), r), d("t^6-s^6")));
}

BOOST_AUTO_TEST_CASE(a_discriminant_vanishes_at_a_multiple_root) {
  test_domain d;
  const tower& atoms = d.c().atoms;
  const atom_id r = d.variable("r");
  BOOST_CHECK(are_proportional(discriminant(atoms, d("r^3+s*r+t"), r), d("4*s^3+27*t^2")));
  BOOST_CHECK(are_proportional(discriminant(atoms, d("r^4+s*r^2+t^2"), r), d("t^2*(s^2-4*t^2)")));
  BOOST_CHECK(are_proportional(discriminant(atoms, d("r^3-s"), r), d("s")));
  BOOST_CHECK(discriminant(atoms, d("r*s+t"), r).is_rational());
}

BOOST_AUTO_TEST_SUITE_END()
