// The simplex method, on systems that are built from their answer.
#include "sign/linear.h"

#include <boost/test/unit_test.hpp>
#include <vector>

#include "sign/test_domain.h"
#include "support/random.h"

using namespace surd;
using namespace support;

BOOST_AUTO_TEST_SUITE(linear_suite)

namespace {

using GiNaC::ex;

ex random_form(random_source& random) {
  ex form;
  for (const char* name : {"r", "s", "t"}) {
    form += (random.between(-4, 4) + random.between(0, 1) * root(2)) * parse(name);
  }
  return form;
}

}  // namespace

BOOST_AUTO_TEST_CASE(strictness_decides_on_a_border) {
  test_domain d;
  BOOST_CHECK(solve_linear(d.c(), d.conditions("r>=s,s>=t,t>=r")));
  BOOST_CHECK(!solve_linear(d.c(), d.conditions("r>=s,s>=t,t>r")));
  BOOST_CHECK(!solve_linear(d.c(), d.conditions("r>Pi,r<22/7-1/100")));
  BOOST_CHECK(!solve_linear(d.c(), d.conditions("r^2+p*q<0")));
}

BOOST_AUTO_TEST_CASE(a_sign_is_as_sharp_as_the_conditions_make_it) {
  test_domain d;
  const auto signs_given = [&](const char* x, const char* conditions) {
    return signs_by_simplex(d.c(), d(x), d.conditions(conditions), signs::none);
  };
  BOOST_CHECK(signs_given("r", "r+s>0,r-s>=0") == signs::positive);
  BOOST_CHECK(signs_given("-r", "r+s>=0,r-s>=0") == signs::nonpositive);
  BOOST_CHECK(signs_given("r-t", "r>=s,s>=t,t>=r") == signs::zero);
  BOOST_CHECK(!signs_given("s", "r+s>0,r-s>0").is_one_sided());
}

BOOST_AUTO_TEST_CASE(planted_points_and_contradictions) {
  random_source random(1);
  for (int trial = 0; trial < 40; ++trial) {
    test_domain d;
    const GiNaC::lst inside{parse("r") == random.between(-9, 9), parse("s") == random.nonzero(9),
                            parse("t") == random.between(-9, 9)};
    std::vector<inequality> system;
    ex combination;
    for (int k = random.between(1, 6); k > 0; --k) {
      const ex form = random_form(random);
      const ex side = form - form.subs(inside) + random.between(1, 3);
      system.push_back({d(side), signs::positive});
      combination += random.between(1, 5) * side;
    }
    BOOST_CHECK(solve_linear(d.c(), system));
    system.push_back({d(-combination), signs::nonnegative});
    BOOST_CHECK(!solve_linear(d.c(), system));
  }
}

BOOST_AUTO_TEST_SUITE_END()
