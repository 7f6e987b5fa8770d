// The parts of a root, from the roots of its conjugates.
#include "power/traces.h"

#include "support/planted_powers.h"

using namespace surd;

namespace {

struct traces_fixture : support::planted_powers {
  void check_parts(const element& alpha, std::int64_t p) {
    const element x = c.atoms.power(alpha, p);
    const auto group = monomial_group::of_tower(c.atoms, x);
    const conjugations sigmas(group, p);
    BOOST_CHECK_LT(sigmas.dimension(), group.order() * 2 / 3);
    std::vector<std::vector<element>> classes(sigmas.count());
    for (const monomial& m : group.members()) classes[sigmas.class_of(m)].emplace_back(m);
    std::vector<element> parts(sigmas.count());
    for (const term& t : alpha.terms()) {
      element& part = parts[sigmas.class_of(t.powers)];
      part = part + element({t}, 1);
    }
    conjugate_roots roots(c, x, p, sigmas);
    BOOST_REQUIRE(roots.choose(classes, 30));
    for (std::size_t j = 0; j < parts.size(); ++j) {
      const ball error = roots.part(j, 512) - c.numbers.of(parts[j], 512);
      BOOST_CHECK(error.is_smaller_than_two_to_the(-200));
    }
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(traces_suite, traces_fixture)

BOOST_AUTO_TEST_CASE(each_part_is_the_sum_of_its_terms) {
  for (const std::vector<element>& field :
       {std::vector{surd_of(2, 2), surd_of(3, 4), surd_of(5, 3)},
        {surd_of(2, 3), surd_of(3, 3), surd_of(5, 3), surd_of(7, 3)},
        {surd_of(5, 2), surd_of(2, 5), surd_of(3, 5)}}) {
    const element alpha = random_element(field);
    for (const std::int64_t p : {2, 3, 5}) {
      check_parts(c.numbers.of(alpha, 128).real_sign() > 0 ? alpha : -alpha, p);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_root_may_leave_most_classes_empty) {
  check_parts(surd_of(35, 13).scaled(3) - surd_of(5, 13).scaled(3) + surd_of(7, 13).scaled(5) + 5,
              2);
  check_parts(surd_of(2, 3) + surd_of(3, 3) + surd_of(5, 3) + surd_of(7, 3) + 1, 3);
}

BOOST_AUTO_TEST_SUITE_END()
