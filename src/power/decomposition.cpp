// The one question: is gamma = b * alpha^p, with b a monomial times something shallower?
//
// For real radicals a p-th root denests exactly then, and alpha lies in gamma's own field (Blömer
// Theorem 5; Dokmeci 3.1, 3.2). Every answer is verified exactly, so chance and floating point can
// affect the time taken but never a value.

#include <cmath>

#include "field/cyclotomic.h"
#include "field/norm.h"
#include "induction.h"
#include "power/characters.h"
#include "power/conjugate_ratio.h"
#include "power/dependence.h"
#include "power/logarithmic_derivative.h"
#include "power/lone_generator.h"
#include "power/multiplier.h"
#include "power/quadratic_descent.h"
#include "power/rounding.h"

namespace surd {
namespace {

/// Past this odd degree, the norms of a quadratic descent are slower than a lift.
constexpr double descended_odd_degree = 8;
/// Past this many terms, they are slower than rounding in a small real field.
constexpr std::size_t descended_terms = 4;
/// A search that the characters could not recommend gets the work of this dimension.
constexpr double doubtful_dimension = 32;

bool has_even_period(const periods& box) {
  return std::ranges::any_of(box, [](const auto& entry) { return entry.second % 2 == 0; });
}

/// The last resort, which rests on a guess at the height of alpha.
std::optional<decomposition> by_search(context& c, int depth, const element& gamma,
                                       std::int64_t p) {
  auto found = by_conjugate_ratio(c, depth, gamma, p);
  if (!found) c.refusals_proved = false;
  return found;
}

std::optional<decomposition> of_unnested(context& c, const element& gamma, std::int64_t p,
                                         const periods& box) {
  const bool quadratic = p == 2 && unity_index(gamma) <= 2 && has_even_period(box);
  const bool constant = c.atoms.depends(gamma) == dependence::algebraic;
  // Among odd roots only the complex conjugates leave a choice, so rounding reaches further.
  const bool odd_and_real = p != 2 && constant && !box.contains(tower::unity);
  const bool small =
      degree_bound(box) <= (odd_and_real ? largest_rounded_degree : small_field_degree);
  const bool direct = small && (quadratic || (constant && !c.base.has_composites()));
  if (!direct && by_characters(c, gamma, p) == verdict::obstructed) return std::nullopt;
  if (!small) {
    if (auto found = by_lone_generator(c, 1, gamma, p)) return found;
  }
  const bool descends =
      quadratic &&
      (small ? gamma.size() <= descended_terms || box.contains(tower::unity)
             : monomial_group::of_ratios(gamma, c.limit).odd_order() <= descended_odd_degree);
  if (constant && !descends) {
    multiplier_search search = by_multiplier(c, gamma, p, quadratic);
    if (search.found || search.refuted) return std::move(search.found);
  }
  if (quadratic) return by_quadratic_descent(c, 1, gamma, box);
  return constant ? by_search(c, 1, gamma, p) : by_logarithmic_derivative(c, gamma, p);
}

std::optional<decomposition> of_nested(context& c, int depth, const element& gamma, std::int64_t p,
                                       const periods& box) {
  const bool quadratic = p == 2 && has_even_period(box);
  if (quadratic && is_small_field(c.atoms, gamma)) {
    return by_quadratic_descent(c, depth, gamma, box);
  }
  const verdict outlook = screen(c, gamma, p);
  // Only a square root over square roots can need a new surd, which characters do not see.
  if (outlook == verdict::obstructed && (!quadratic || is_tall(c.atoms, gamma))) {
    return std::nullopt;
  }
  const auto group = monomial_group::of_tower(c.atoms, gamma);
  if (outlook == verdict::obstructed) {
    // Past depth 3 nothing is promised, and odd roots would end each descent with a lattice.
    if (depth <= 2 || group.odd_order() <= descended_odd_degree) {
      return by_quadratic_descent(c, depth, gamma, box);
    }
    c.refusals_proved = false;
    return std::nullopt;
  }
  if (auto found = by_lone_generator(c, depth, gamma, p)) return found;
  const bool constant = c.atoms.depends(gamma) == dependence::algebraic;
  double rival = constant ? group.order() : HUGE_VAL;
  // A descent takes products in the whole field, and ends with a lattice in the part of odd degree,
  // on much longer numbers.
  if (quadratic) {
    rival =
        std::min(rival, std::max({descent_dimension, group.order() / 4, 2 * group.odd_order()}));
  }
  if (outlook == verdict::open && (quadratic || !constant)) {
    rival = std::min(rival, doubtful_dimension);
  }
  if (auto found = by_sparse_ratio(c, depth, gamma, p, rival)) return found;
  if (quadratic) return by_quadratic_descent(c, depth, gamma, box);
  if (constant || outlook == verdict::likely) return by_search(c, depth, gamma, p);
  c.refusals_proved = false;
  return std::nullopt;
}

/// A complex field has radicals that are no monomials: 1+I, and cube roots of unity (Kneser).
std::vector<element> exceptional_multipliers(context& c, const element& gamma, std::int64_t p) {
  if (p > 3 || c.atoms.depth(gamma) != 1 || unity_index(gamma) != 2) return {};
  const auto group = monomial_group::of_ratios(gamma, c.limit);
  const monomial i{{tower::unity, {1, 2}}};
  const monomial surd = pow(c.base.factor(p), {1, 2});
  if (p == 2 && group.contains(i)) return {c.atoms.multiply(element(surd), root_of_unity({1, 4}))};
  if (p == 3 && group.contains(i * surd)) return {root_of_unity({2, 3}), root_of_unity({4, 3})};
  return {};
}

}  // namespace

std::optional<decomposition> decompose_at(context& c, int depth, const element& gamma,
                                          std::int64_t p) {
  const periods box = periods_of(c.atoms, gamma, depth);
  if (box.empty()) return decomposition{{gamma}, 1};
  return depth == 1 ? of_unnested(c, gamma, p, box) : of_nested(c, depth, gamma, p, box);
}

std::optional<decomposition> decompose(context& c, const element& gamma, std::int64_t p) {
  const std::size_t refinements = c.refinements();
  const int depth = c.atoms.depth(gamma);
  const quotient x = over_independent_atoms(c, c.base.refreshed(gamma));
  if (x.num.is_zero()) return std::nullopt;
  if (auto found = decompose_at(c, depth, x.num, p)) {
    if (!x.is_whole()) found->multiplier = multiply(c.atoms, found->multiplier, {1, x.den});
    return found;
  }
  for (const element& unit : exceptional_multipliers(c, x.num, p)) {
    const element inverse =
        c.atoms.expand(pow(unit.leading().powers, -1)).scaled(unit.leading().coefficient);
    const element turned =
        cyclotomic_normal_form(c.atoms, c.base, c.atoms.multiply(x.num, inverse));
    if (auto found = decompose_at(c, depth, turned, p)) {
      return decomposition{multiply(c.atoms, found->multiplier, {unit}), std::move(found->root)};
    }
  }
  return c.refinements() == refinements ? std::nullopt : decompose(c, gamma, p);
}

}  // namespace surd
