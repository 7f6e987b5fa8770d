// Relations among logarithms of algebraic numbers and functions.
#include <boost/test/unit_test.hpp>

#include "function/identity.h"
#include "support/random.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(log_relations_suite)

BOOST_AUTO_TEST_CASE(planted_products_and_their_near_misses) {
  random_source random(1);
  const auto number = [&]() -> ex {
    ex sum = random.between(30, 50);
    for (const int n : {2, 3, 6}) sum += random.nonzero(4) * root(n);
    return sum;
  };
  for (int trial = 0; trial < 10; ++trial) {
    const ex a = number();
    const ex b = number();
    const int j = random.between(1, 4);
    const int k = random.between(1, 6);
    const ex product = expand(pow(a, j) * pow(b, k));
    expect_identity(ex(log(product)), j * log(a) + k * log(b));
    expect_no_identity(ex(log(product + pow(ex(10), -60))), j * log(a) + k * log(b));
  }
}

BOOST_AUTO_TEST_CASE(whole_turns_are_counted) {
  const ex z = parse("1+I*sqrt(2)");
  for (int k = 2; k < 12; ++k) {
    // The argument of z is 0.304*Pi.
    const int turns = (304 * k + 1000) / 2000;
    expect_identity(log(expand(pow(z, k))) + 2 * I * Pi * turns, k * log(z));
  }
  expect_no_identity(ex(log(expand(pow(z, 4)))), 4 * log(z));
}

BOOST_AUTO_TEST_CASE(arctangents) {
  expect_identity("4*atan(1/5)-atan(1/239)", "Pi/4");
  expect_identity("12*atan(1/49)+32*atan(1/57)-5*atan(1/239)+12*atan(1/110443)", "Pi/4");
  expect_identity("atan(2)+atan(3)", "3*Pi/4");
  expect_identity("asin(3/5)+asin(5/13)", "asin(56/65)");
  expect_identity("2*acos(1/3)+acos(7/9)", "Pi");
}

BOOST_AUTO_TEST_CASE(arguments_that_add_for_all_complex_values) {
  expect_identity("log(1-z^2)", "log(1-z)+log(1+z)");
  expect_no_identity("log(z^2-1)", "log(z-1)+log(z+1)");
}

BOOST_AUTO_TEST_CASE(square_root_letters) {
  expect_identity("log(sqrt(1+r^2)+r)", "-log(sqrt(1+r^2)-r)");
  expect_identity("log((sqrt(1+4*p)+1)/(sqrt(1+4*p)-1))", "2*log(sqrt(1+4*p)+1)-log(4*p)");
  expect_identity("log(p+q+2*sqrt(p*q))", "2*log(sqrt(p)+sqrt(q))");
  expect_no_identity("log(p+q-2*sqrt(p*q))", "2*log(sqrt(p)-sqrt(q))");
}

BOOST_AUTO_TEST_SUITE_END()
