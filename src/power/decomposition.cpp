// The one question: is gamma = b * alpha^p, with b a monomial times something shallower?
//
// For real radicals a p-th root denests exactly then, and alpha lies in gamma's own field (Blömer
// Theorem 5; Dokmeci 3.1, 3.2). Every answer is verified exactly, so chance and floating point can
// affect the time taken but never a value.

#include "field/cyclotomic.h"
#include "field/norm.h"
#include "induction.h"
#include "power/characters.h"
#include "power/conjugate_ratio.h"
#include "power/logarithmic_derivative.h"
#include "power/lone_generator.h"
#include "power/multiplier.h"
#include "power/quadratic_descent.h"

namespace surd {
namespace {

/// Up to this degree the exact methods refuse as fast as the characters do.
constexpr double directly_refused_degree = 16;
/// Norms double in length with each nested atom, so past this many we do not look for new surds
/// before refusing.
constexpr std::ptrdiff_t tall = 7;

bool is_tall(const tower& atoms, const element& gamma) {
  return std::ranges::count_if(atoms.closure(gamma),
                               [&](atom_id id) { return atoms[id].depth > 1; }) > tall;
}

/// In a tall tower, forgets what lies below the nested atoms that gamma shows.
int horizon_for(const tower& atoms, const element& gamma) {
  int shallowest = atoms.depth(gamma);
  for (const term& t : gamma.terms()) {
    for (const atom_power& f : t.powers) {
      if (atoms[f.atom].depth > 1) shallowest = std::min(shallowest, atoms[f.atom].depth);
    }
  }
  return shallowest - 1;
}

bool is_refused(context& c, int depth, const element& gamma, std::int64_t p, const periods& box,
                bool quadratic) {
  if (depth > 1 && is_tall(c.atoms, gamma)) {
    return is_obstructed(c, gamma, p, horizon_for(c.atoms, gamma));
  }
  const bool small = degree_bound(box) <= directly_refused_degree;
  const bool direct = depth == 1
                          ? small && (quadratic || (c.atoms.depends(gamma) == nature::algebraic &&
                                                    !c.base.has_composites()))
                          : quadratic;
  return !direct && is_obstructed(c, gamma, p);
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
  const bool quadratic = p == 2 && (depth > 1 || unity_index(gamma) <= 2) &&
                         std::ranges::any_of(box, [](const auto& b) { return b.second % 2 == 0; });
  if (is_refused(c, depth, gamma, p, box, quadratic)) return std::nullopt;
  if (depth == 1 && degree_bound(box) > directly_refused_degree) {
    if (auto found = by_lone_generator(c, depth, gamma, p)) return found;
  }
  if (quadratic) return by_quadratic_descent(c, depth, gamma, box);
  if (c.atoms.depends(gamma) != nature::algebraic) {
    return depth == 1 ? by_logarithmic_derivative(c, gamma, p)
                      : by_lone_generator(c, depth, gamma, p);
  }
  if (depth == 1) {
    multiplier_search search = by_multiplier(c, gamma, p);
    if (search.found || search.refuted) return std::move(search.found);
  }
  auto found = by_conjugate_ratio(c, depth, gamma, p, box);
  if (!found) c.refusals_proved = false;
  return found;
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
