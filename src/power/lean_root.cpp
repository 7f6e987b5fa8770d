// Tries alpha over each of its coefficients, and keeps the smallest.
#include "power/lean_root.h"

#include "field/monomial_group.h"
#include "field/norm.h"
#include "field/polynomials.h"
#include "induction.h"

namespace surd {
namespace {

/// Norms from fields of a higher degree cost more than they are likely to save.
constexpr double largest_degree = 16;
constexpr std::size_t most_components = 4;

auto size_of(const element& x) { return std::tuple(x.size(), total_degree(x), x.bits()); }

/// A primitive multiple of x / divisor, or else of x.
element over(context& c, const element& x, const element& divisor) {
  if (divisor.has_radicals() &&
      monomial_group::of_tower(c.atoms, divisor).order() <= largest_degree) {
    const norm_identity identity = norm_of(c.atoms, divisor);
    const element multiple = reduce(c, c.atoms.multiply(x, identity.cofactor)).num;
    if (!identity.norm.is_zero() && !multiple.is_zero()) {
      return without_fractional_content(c.atoms, multiple);
    }
  }
  return without_fractional_content(c.atoms, x);
}

/// The coefficients have no gcd as a rule, but alpha over one of them is free of the factor. A
/// monomial whose p-th power is shallower can be part of it too.
element leanest_multiple(context& c, const element& alpha, int depth, std::int64_t p) {
  element best = alpha;
  const components parts = c.atoms.components_at(depth, alpha);
  if (parts.size() > most_components) return best;
  std::set<monomial, monomial_order> shifts{{}};
  for (const auto& [key, coefficient] : parts) {
    if (p % order(key) == 0) shifts.insert(complement(key));
  }
  for (const monomial& shift : shifts) {
    const element shifted = c.atoms.multiply(alpha, element(shift));
    for (const auto& [key, coefficient] : c.atoms.components_at(depth, shifted)) {
      element candidate = over(c, shifted, coefficient);
      if (size_of(candidate) < size_of(best)) best = std::move(candidate);
    }
  }
  return best;
}

}  // namespace

decomposition with_lean_root(context& c, const element& gamma, decomposition parts,
                             std::int64_t p) {
  const int depth = c.atoms.depth(gamma);
  if (depth == 1 && depends(c.atoms, parts.multiplier) == nature::algebraic) return parts;
  const element alpha = depth == 1 ? without_fractional_content(c.atoms, parts.root)
                                   : leanest_multiple(c, parts.root, depth, p);
  if (alpha == parts.root) return parts;
  return certify(c, depth, gamma, alpha, p).value_or(std::move(parts));
}

}  // namespace surd
