// Tries alpha over each of its coefficients, and keeps the smallest.
#include "power/lean_root.h"

#include "field/monomial_group.h"
#include "field/norm.h"
#include "field/polynomials.h"
#include "induction.h"
#include "power/conjugate_ratio.h"
#include "power/dependence.h"

namespace surd {
namespace {

/// With more components than this, only the shortest is tried as a divisor.
constexpr std::size_t few_components = 4;
constexpr std::size_t most_components = 32;
/// Past this degree, the norms would take much of the default budget.
constexpr double largest_inverted_degree = 64;

/// A primitive multiple of x / divisor if its field is no larger than this, or else of x.
element over(context& c, const element& x, const element& divisor, double degree) {
  if (divisor.has_radicals() && monomial_group::of_tower(c.atoms, divisor).order() <= degree) {
    const norm_identity identity = norm_of(c.atoms, divisor);
    const element multiple = reduce(c, c.atoms.multiply(x, identity.cofactor)).num;
    if (!identity.norm.is_zero() && !multiple.is_zero()) {
      return without_fractional_content(c.atoms, multiple);
    }
  }
  return without_fractional_content(c.atoms, x);
}

/// The coefficients have no gcd as a rule, but alpha over one of them is free of the factor. A
/// monomial can be part of it too, but with symbols only one whose p-th power is shallower.
/// Divisors are tried in fields up to this degree, until no coefficient has more than `bits`.
element leanest_multiple(context& c, const element& alpha, int depth, std::int64_t p, double degree,
                         slong bits = 0) {
  const bool constant = c.atoms.depends(alpha) == dependence::algebraic;
  element best = constant ? alpha.without(alpha.common_monomial()) : alpha;
  const components parts = c.atoms.components_at(depth, alpha);
  if (parts.size() > most_components) return best;
  std::set<monomial, monomial_order> shifts{{}};
  for (const auto& [key, coefficient] : parts) {
    if (constant || p % order(key) == 0) shifts.insert(complement(key));
  }
  for (const monomial& shift : shifts) {
    const element shifted = c.atoms.multiply(alpha, element(shift));
    std::vector<element> divisors;
    for (auto& [key, coefficient] : c.atoms.components_at(depth, shifted)) {
      divisors.push_back(std::move(coefficient));
    }
    if (divisors.size() > few_components) divisors = {std::ranges::min(divisors, {}, bulk_of)};
    for (const element& divisor : divisors) {
      element candidate = over(c, shifted, divisor, degree);
      if (candidate.bits() <= bits) return candidate;
      if (bulk_of(candidate) < bulk_of(best)) best = std::move(candidate);
    }
  }
  return best;
}

}  // namespace

decomposition with_lean_root(context& c, const element& gamma, decomposition parts,
                             std::int64_t p) {
  const int depth = c.atoms.depth(gamma);
  if (depth == 1 && depends(c.atoms, parts.multiplier) == dependence::algebraic) return parts;
  const auto adopt = [&](const element& alpha) {
    if (alpha != parts.root) parts = certify(c, depth, gamma, alpha, p).value_or(std::move(parts));
  };
  adopt(depth == 1 ? without_fractional_content(c.atoms, parts.root)
                   : leanest_multiple(c, parts.root, depth, p, small_field_degree));
  if (c.atoms.depends(gamma) != dependence::algebraic || is_small_field(c.atoms, gamma)) {
    return parts;
  }
  // In a large field a needless factor leaves b too long to denest, so more work on it pays. Even
  // a short one does, if it ends in b's denominator.
  const slong bits = gamma.bits() / p + 3;
  if (parts.root.bits() <= bits && is_small_field(c.atoms, parts.multiplier.den)) return parts;
  const quotient x = over_independent_atoms(c, c.base.refreshed(gamma));
  if (const auto sparse = by_sparse_ratio(c, depth, x.num, p, 2 * descent_dimension)) {
    return {multiply(c.atoms, sparse->multiplier, {1, x.den}), sparse->root};
  }
  adopt(leanest_multiple(c, parts.root, depth, p, largest_inverted_degree, bits));
  return parts;
}

}  // namespace surd
