// Points of the domain, and how they stand in it.
#include "sign/samples.h"

#include <boost/test/unit_test.hpp>

#include "induction.h"
#include "sign/test_domain.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(samples_suite)

namespace {

point_quality footing_given(const char* assumptions) {
  test_domain d(assumptions);
  return samples_of(d.c()).quality_for(d("x+y"));
}

}  // namespace

BOOST_AUTO_TEST_CASE(samples_meet_narrow_assumptions) {
  for (const char* assumptions : {"x>1000*y,y>1000,x<1001*y", "(x-50)^2+(y+70)^2<1/100",
                                  "sqrt(x)>y+40,y>0,x<1700", "log(x)>3,sin(y)<-9/10"}) {
    test_domain d(assumptions);
    for (const inequality& g : d.conditions(assumptions)) {
      for (int k = 0; k < 12; ++k) {
        BOOST_CHECK_MESSAGE(samples_of(d.c()).value(g.side, k).real_sign() == 1, assumptions);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(only_a_neighbourhood_makes_a_point_interior) {
  BOOST_CHECK(footing_given("x^2+y^2<=1") == point_quality::interior);
  BOOST_CHECK(footing_given("x^2+y^2<=1,x^2+y^2>=1") == point_quality::boundary);
  BOOST_CHECK(footing_given("x^2+y^2<=0") == point_quality::boundary);
  BOOST_CHECK(footing_given("x^y>0,x<0,y>1,y<3") != point_quality::interior);
}

BOOST_AUTO_TEST_CASE(equations_are_solved) {
  test_domain d("x>=2*y,x<=2*y,z>0");
  BOOST_CHECK(is_on_thin_domain(d.c(), d("x+y")));
  BOOST_CHECK(!is_on_thin_domain(d.c(), d("z")));
  BOOST_CHECK(on_equations(d.c(), d("x^2-4*y^2")).num.is_zero());
  BOOST_CHECK(sampled_signs(d.c(), d("x")) == signs(signs::negative).either(signs::positive));
}

BOOST_AUTO_TEST_CASE(seeded_numbers_have_their_signs) {
  for (int seed = 0; seed < 24; ++seed) {
    for (const signs s : {signs::positive, signs::negative, signs::zero}) {
      BOOST_CHECK(signs_of(seeded_number(7, seed, s)) == s);
    }
    BOOST_CHECK_EQUAL(seeded_number(7, seed, signs::any).is_real(), seed % 8 >= 6);
  }
}

BOOST_AUTO_TEST_CASE(an_open_sign_costs_a_few_evaluations) {
  test_domain d("x>y,y>z");
  const element f = d("(x+2*y-z+r*s-t+p)^5-sqrt(q+1)*(x-m)^4");
  const budget& limit = d.c().limit;
  const work start = limit.spent();
  samples_of(d.c()).value(f, 100);
  const work evaluation = limit.spent() - start;
  BOOST_CHECK(signs_of(d.c(), f) == signs::real);
  BOOST_CHECK_LT(limit.spent() - start, 10 * evaluation);
}

BOOST_AUTO_TEST_SUITE_END()
