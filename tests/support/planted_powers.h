// Powers built in the ring, for the tests of the methods that find them.
#pragma once

#include <boost/test/unit_test.hpp>

#include "induction.h"
#include "support/towers.h"

namespace support {

struct planted_powers : tower_fixture {
  using element = surd::element;

  /// The root of a positive element that is known not to denest.
  element nested(const element& radicand, std::int64_t index) {
    return element(surd::monomial{{c.atoms.adjoin(radicand, surd::signs::positive), {1, index}}});
  }
  /// A positive variable. It has a transcendental value, so that digits can check an identity.
  element variable(slong radicand) {
    surd::atom made;
    made.kind = surd::variable_atom{std::to_string(radicand), [radicand](slong precision) {
                                      surd::ball z = pow(surd::ball(radicand, precision), {1, 2});
                                      acb_exp(z.raw(), z.raw(), precision);
                                      return z;
                                    }};
    made.depends = surd::dependence::symbolic;
    made.sign = surd::signs::positive;
    return element(surd::monomial{{c.atoms.add_variable(std::move(made)), 1}});
  }

  /// A multiple of one generator, times the p-th power of an element of their field.
  element planted(const std::vector<element>& generators, std::int64_t p) {
    const element& b = generators[random.between(0, static_cast<int>(generators.size()) - 1)];
    return reduce(c, times(b.scaled(6), c.atoms.power(random_element(generators), p))).num;
  }

  void check(const element& gamma, std::int64_t p,
             const std::optional<surd::decomposition>& found) {
    BOOST_REQUIRE(found);
    const auto& [b, alpha] = *found;
    const int depth = c.atoms.depth(gamma);
    BOOST_CHECK_EQUAL(c.atoms.components_at(depth, b.num).size(), 1U);
    BOOST_CHECK_LT(c.atoms.depth(b.den), depth);
    const surd::ball ratio = c.numbers.of(times(b.num, c.atoms.power(alpha, p)), 2048) /
                             c.numbers.of(times(gamma, b.den), 2048);
    BOOST_CHECK((ratio - surd::ball(1, 2048)).is_smaller_than_two_to_the(-200));
  }

  std::vector<std::vector<element>> unnested_fields() {
    return {{surd_of(7, 2)},
            {surd_of(6, 2), surd_of(10, 2), surd_of(7, 2)},
            {surd_of(12, 3), surd_of(5, 3)},
            {surd_of(2, 4), surd_of(3, 3)},
            {surd_of(3, 5)},
            {surd::root_of_unity({1, 2}), surd_of(5, 3)}};
  }

  /// Roots of depth 2, each over a surd of its own, of which no product denests.
  std::vector<element> independent_roots(const std::vector<std::int64_t>& indices) {
    std::vector<element> roots;
    ulong q = 2;
    for (const std::int64_t index : indices) {
      roots.push_back(nested(surd_of(static_cast<slong>(q), 2) + 17, index));
      q = n_nextprime(q, 1);
    }
    return roots;
  }
};

}  // namespace support
