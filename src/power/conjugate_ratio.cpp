// One step of prime degree q down a tower (after Blömer Lemma 13 and §5).
//
// Let sigma conjugate the top generator and fix the field K below. If gamma = b * alpha^p with b a
// power of that generator times an element of K, then b all but drops out of sigma(gamma)/gamma,
// which leaves p candidates for lambda = sigma(alpha)/alpha. The equation sigma(alpha) =
// lambda * alpha is linear in alpha's coordinates, so a lattice finds alpha up to a factor from K.
// What is left of gamma lies in K.
#include "power/conjugate_ratio.h"

#include "arith/factoring.h"
#include "field/cyclotomic.h"
#include "induction.h"
#include "power/recovery.h"
#include "sign/sign.h"

namespace surd {
namespace {

ball conjugate_value(context& c, const grading& grades, const element& x, slong precision) {
  ball total(precision);
  for (const auto& [j, part] : grades.split(x)) {
    c.limit.charge(100 * ball_work(precision));
    total += c.numbers.of(part, precision) * ball::unity({2 * j, grades.classes}, precision);
  }
  return total;
}

}  // namespace

std::optional<decomposition> by_conjugate_ratio(context& c, int depth, const element& gamma,
                                                std::int64_t p, const periods& box) {
  const auto [top, period] = *box.rbegin();
  const element delta = gamma.without(gamma.common_monomial()).primitive_part();
  // A hidden relation could make a conjugate zero, and roots of unity have no such conjugates.
  if (depth == 1 && unity_index(delta) > 2) return std::nullopt;
  const grading grades{top, 0, period, prime_divisors(period).front()};
  auto group = monomial_group::of_tower(c.atoms, delta);
  close_under_relations(c.base, group);
  const std::vector<monomial> basis = independent_members(c.atoms, group);
  const auto ratio = [&](slong precision) {
    return conjugate_value(c, grades, delta, precision) / c.numbers.of(delta, precision);
  };
  const auto root = steady_root(c.limit, ratio, p);

  element alpha;
  element rest;
  const auto accept = [&](const integer_vector& relation) {
    alpha = combination(basis, relation);
    if (vanishes(c, alpha)) return false;
    const quotient inverse = rationalized(c, {1, alpha});
    rest = reduce(c, c.atoms.multiply(delta, c.atoms.power(inverse.num, p))).num;
    return grades.split(rest).size() == 1;
  };
  // Multiplying alpha by the generator turns lambda by a q-th root of unity, so p choices remain.
  const std::int64_t turns = grades.classes == p ? checked_product(p, p) : p;
  for (std::int64_t k = 0; k < p; ++k) {
    const auto numbers = [&](slong precision) {
      const ball lambda = root(precision) * ball::unity({2 * k, turns}, precision);
      std::vector<ball> values;
      for (const monomial& m : basis) {
        values.push_back(conjugate_value(c, grades, element(m), precision) -
                         lambda * c.numbers.of(m, precision));
      }
      return values;
    };
    if (!find_relation({numbers, accept, 0, root_height(c.atoms, delta, p)}, c.limit)) continue;
    const auto below = decompose_at(c, depth, rest.primitive_part(), p);
    if (!below) return std::nullopt;
    return certify(c, depth, gamma, c.atoms.multiply(alpha, below->root), p);
  }
  return std::nullopt;
}

}  // namespace surd
