// Roots read off the conjugates in doubles.
#include "power/rounding.h"

#include "support/planted_powers.h"

using namespace surd;

namespace {

struct rounding_fixture : support::planted_powers {
  std::optional<element> root_of(const element& x, std::int64_t p) {
    return root_by_rounding(c.atoms, x, p, monomial_group::of_tower(c.atoms, x));
  }

  element dense(const std::vector<element>& generators) {
    std::vector<term> terms;
    for (monomial& m : monomial_group::of_tower(c.atoms, sum(generators)).members()) {
      terms.push_back({std::move(m), random.nonzero(9)});
    }
    const element alpha(std::move(terms), 1);
    return c.numbers.of(alpha, 128).real_sign() > 0 ? alpha : -alpha;
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(rounding_suite, rounding_fixture)

BOOST_AUTO_TEST_CASE(short_roots_in_small_fields) {
  for (const std::vector<element>& field :
       {std::vector{surd_of(2, 2), surd_of(3, 2), surd_of(5, 2), surd_of(7, 2)},
        {surd_of(2, 3), surd_of(3, 3), surd_of(5, 3)},
        {surd_of(12, 4), surd_of(5, 3)},
        {surd_of(18, 4), surd_of(3, 2)},
        {surd_of(3, 7)}}) {
    for (const std::int64_t p : {2, 3}) {
      const element alpha = dense(field).scaled(1, p - 1);
      BOOST_CHECK(root_of(c.atoms.power(alpha, p), p) == alpha);
      BOOST_CHECK(!root_of(c.atoms.power(alpha, p) + 1, p));
    }
  }
}

BOOST_AUTO_TEST_CASE(an_algebraic_integer_may_have_a_denominator) {
  const element golden = (surd_of(5, 2) + 1).scaled(1, 2);
  BOOST_CHECK(root_of(surd_of(5, 2) + 2, 3) == golden);
}

BOOST_AUTO_TEST_CASE(what_doubles_cannot_hold_is_declined) {
  for (const ulong digits : {20, 140, 400}) {
    const element alpha = surd_of(2, 3).scaled(pow(integer(10), digits)) + 1;
    BOOST_CHECK(!root_of(c.atoms.power(alpha, 3), 3));
  }
  BOOST_CHECK(!root_of(surd_of(2, 3).scaled(1, 7) + 1, 1000003));
}

BOOST_AUTO_TEST_SUITE_END()
