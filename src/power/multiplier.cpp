// The multiplier from characters, then the root by rounding, a lattice or an inert prime.
//
// Divide gamma by one term and by its content. Only ramified primes can then divide b, so b is a
// product of the field's generators, -1, and the primes of the radicands and indices. Each prime
// of degree one with l = 1 modulo p gives a linear equation over F_p for the exponents.
#include "power/multiplier.h"

#include <bit>
#include <set>

#include "arith/factoring.h"
#include "arith/modular_system.h"
#include "field/cyclotomic.h"
#include "field/norm.h"
#include "field/residue_map.h"
#include "power/conjugate_ratio.h"
#include "power/lifting.h"
#include "power/recovery.h"
#include "power/rounding.h"
#include "power/traces.h"

namespace surd {
namespace {

/// The equations that must agree with a solution before a root is sought, in bits. A mistake only
/// costs time, and with rounding very little.
constexpr int rounding_bits = 4;
constexpr int hasty_bits = 10;
constexpr int careful_bits = 60;

/// Generators of the group in which b lies.
std::vector<monomial> multiplier_basis(context& c, const monomial_group& group,
                                       std::int64_t index) {
  std::set<atom_id> primes{tower::unity};
  for (const slong q : prime_divisors(index)) primes.insert(c.base.factor(q)[0].atom);
  std::vector<monomial> basis;
  for (const auto& [lead, g] : group.generators()) {
    basis.push_back(g);
    for (const atom_power& f : g) primes.insert(f.atom);
  }
  for (const atom_id id : primes) {
    if (!group.generators().contains(id)) basis.push_back({{id, 1}});
  }
  return basis;
}

class multiplier_system {
 public:
  multiplier_system(context& c, const element& delta, const monomial_group& group, std::int64_t p)
      : c_(c), delta_(delta), group_(group), p_(p) {
    for (const auto& [lead, g] : group.generators()) {
      index_ = checked_lcm(index_, order(g));
      unity_ = checked_lcm(unity_, exponent_of(tower::unity, g).den());
    }
    basis_ = multiplier_basis(c, group, index_);
    for (const monomial& m : basis_) generators_.push_back(c.atoms.expand(m));
    system_ = modular_system(p, basis_.size());
  }

  /// Adds equations until the last `bits` worth have told us nothing new.
  std::optional<monomial> solve(int bits) {
    const auto step = static_cast<ulong>(unity_ > 2 ? checked_lcm(p_, 2 * unity_) : p_);
    const auto splits = [&](const prime_field& f) { return has_roots_in(f, c_.atoms, group_); };
    while (agreed_ < bits) {
      const prime_field field = prime_field::next(l_, step, c_.limit, splits);
      l_ = field.size();
      auto equation = characters(field);
      if (!equation) continue;
      const auto effect = system_.add(std::move(*equation));
      if (effect == modular_system::effect::inconsistent) return std::nullopt;
      const auto gain = static_cast<int>(std::bit_width(static_cast<ulong>(p_ + p_ / 2))) - 1;
      agreed_ = effect == modular_system::effect::redundant ? agreed_ + gain : 0;
    }
    monomial b;
    const std::vector<ulong> exponents = system_.solution();
    for (std::size_t j = 0; j < basis_.size(); ++j) {
      const auto k = static_cast<std::int64_t>(exponents[j]);
      b = b * pow(basis_[j], 2 * k > p_ ? k - p_ : k);
    }
    return b;
  }

  bool is_fully_factored() const {
    return std::ranges::all_of(basis_, [&](const monomial& m) {
      return std::ranges::all_of(m, [&](const atom_power& f) {
        return f.atom == tower::unity || c_.atoms[f.atom].is_prime();
      });
    });
  }

 private:
  std::optional<std::vector<ulong>> characters(const prime_field& field) const {
    residue_map map(c_.atoms, field, index_, {.unity = unity_});
    std::vector<ulong> equation;
    for (std::size_t j = 0; j <= generators_.size(); ++j) {
      const auto log = map.rational_log(j < generators_.size() ? generators_[j] : delta_);
      if (!log) return std::nullopt;
      equation.push_back(*log % p_);
    }
    return equation;
  }

  context& c_;
  const element& delta_;
  const monomial_group& group_;
  std::int64_t p_;
  std::int64_t index_ = 1;
  std::int64_t unity_ = 1;
  std::vector<monomial> basis_;
  std::vector<element> generators_;
  modular_system system_{2, 0};
  ulong l_ = 0;
  int agreed_ = 0;
};

/// Where a lattice in the whole field would be slow: a cyclic field has an inert prime to lift
/// from, and in any other a sparse root needs only a few of the monomials.
std::optional<decomposition> in_large_field(context& c, const element& gamma, std::int64_t p,
                                            const monomial_group& group) {
  if (group.order() <= small_field_degree || unity_index(gamma) > 2) return std::nullopt;
  if (auto found = by_lifting(c, gamma, p)) return found;
  if (!group.generators().contains(tower::unity)) {
    return by_sparse_ratio(c, 1, gamma, p, conjugations(group, p).dimension());
  }
  // Norms take the even part out of the lattice.
  return by_sparse_ratio(c, 1, gamma, p, p == 2 ? group.odd_order() : group.order());
}

/// Whether lattices are faster than a descent by norms.
bool is_within_reach(const monomial_group& group, std::int64_t p) {
  return group.order() > small_field_degree && !group.generators().contains(tower::unity) &&
         conjugations(group, p).dimension() <= descent_dimension;
}

}  // namespace

multiplier_search by_multiplier(context& c, const element& gamma, std::int64_t p,
                                bool has_descent) {
  const std::size_t refinements = c.refinements();
  if (c.base.has_composites()) {
    // The multiplier of (A + sqrt(A*B))^3 needs A alone, which the coefficients reveal.
    for (const term& t : gamma.terms()) c.base.refine_by(t.coefficient);
  }
  if (c.refinements() != refinements) {
    return by_multiplier(c, c.base.refreshed(gamma), p, has_descent);
  }

  const monomial shift = complement(gamma.terms().back().powers);
  element shifted = c.atoms.multiply(gamma, element(shift));
  if (unity_index(shifted) > 2) shifted = cyclotomic_normal_form(c.atoms, c.base, shifted);
  const element delta = shifted.primitive_part();
  auto group = monomial_group::of_tower(c.atoms, delta);
  close_under_relations(c.base, group);

  multiplier_system system(c, delta, group, p);
  for (const int bits : {rounding_bits, hasty_bits, careful_bits}) {
    const auto b = system.solve(bits);
    if (!b) return {std::nullopt, system.is_fully_factored()};
    if (bits == hasty_bits) {
      if (auto found = in_large_field(c, gamma, p, group)) return {std::move(found)};
      if (has_descent && !is_within_reach(group, p)) break;
    }
    const element x = c.atoms.multiply(delta, c.atoms.expand(pow(*b, -1)));
    auto root = bits == rounding_bits ? root_by_rounding(c.atoms, x, p, group)
                                      : root_in_field(c, x, p, group);
    if (root) {
      const element multiplier = c.atoms.multiply(shifted.content(), c.atoms.expand(*b / shift));
      return {decomposition{{multiplier}, std::move(*root)}};
    }
  }
  return {};
}

}  // namespace surd
