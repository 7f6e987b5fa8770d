// Sets up the lattices, and checks what they propose.
#include "power/recovery.h"

#include <bit>

#include "field/cyclotomic.h"
#include "field/residue_map.h"
#include "induction.h"
#include "power/dependence.h"
#include "power/traces.h"

namespace surd {
namespace {

/// A relation with a nested root is a guess that usually fails, so it must stay cheap.
constexpr double largest_cyclotomic_group = 256;

/// The least valuation of x's terms at an atom. At a tame prime it is multiplicative.
fraction gauss_valuation(const tower& atoms, const element& x, atom_id id) {
  const auto valuation = [&](integer n) { return remove_factor(n, atoms[id].base()); };
  std::optional<fraction> least;
  for (const term& t : x.terms()) {
    atoms.limit().charge(gcd_work(t.coefficient.words()));
    const fraction v = exponent_of(id, t.powers) + valuation(t.coefficient);
    if (!least || v < *least) least = v;
  }
  return least.value_or(0) - valuation(x.denominator());
}

/// Multiples of the basis over which the p-th root of x has whole and small coefficients.
std::vector<element> scaled_basis(const tower& atoms, const std::vector<monomial>& basis,
                                  const element& x, std::int64_t p) {
  monomial valuations;
  for (const atom_id id : atoms.closure(x)) {
    if (id != tower::unity) {
      valuations.push_back({id, gauss_valuation(atoms, x, id) * fraction(1, p)});
    }
  }
  std::vector<element> scaled;
  for (const monomial& m : basis) {
    monomial whole;
    for (const atom_power& v : valuations) {
      const std::int64_t k = -(exponent_of(v.atom, m) - v.exponent).floor();
      if (k != 0) whole.push_back({v.atom, k});
    }
    scaled.push_back(atoms.expand(m * whole));
  }
  return scaled;
}

/// An element of the span that has the target's digits and passes the exact test, if there is one.
std::optional<element> recover(context& c, const std::vector<element>& basis,
                               const std::function<ball(slong)>& target, slong expected_bits,
                               slong most_bits, const std::function<bool(const element&)>& exact) {
  element found;
  const auto numbers = [&](slong precision) {
    std::vector<ball> values;
    for (const element& x : basis) values.push_back(c.numbers.of(x, precision));
    values.push_back(target(precision));
    return values;
  };
  const auto accept = [&](const integer_vector& relation) {
    if (relation.back().is_zero()) return false;
    std::vector<element> terms;
    for (std::size_t i = 0; i < basis.size(); ++i) terms.push_back(basis[i].scaled(relation[i]));
    found = c.atoms.add(std::move(terms)).scaled(-1, relation.back());
    return !exact || (!found.is_zero() && exact(found));
  };
  if (!find_relation({numbers, accept, expected_bits, most_bits}, c.limit)) return std::nullopt;
  return found;
}

/// What the digits give for the root in a real field.
std::optional<element> by_parts(context& c, const element& x, std::int64_t p,
                                const conjugations& sigmas, const std::vector<element>& basis,
                                slong expected_bits, slong most_bits) {
  std::vector<std::vector<element>> classes(sigmas.count());
  for (const element& m : basis) classes[sigmas.class_of(m.leading().powers)].push_back(m);
  conjugate_roots roots(c, x, p, sigmas);
  if (!roots.choose(classes, most_bits)) return std::nullopt;
  std::vector<element> parts;
  for (std::size_t j = 0; j < classes.size(); ++j) {
    const auto target = [&](slong precision) { return roots.part(j, precision); };
    auto part = recover(c, classes[j], target, expected_bits, most_bits, {});
    if (!part) return std::nullopt;
    parts.push_back(std::move(*part));
  }
  return c.atoms.add(std::move(parts));
}

}  // namespace

element linear_combination(const std::vector<monomial>& basis, const integer_vector& coefficients) {
  std::vector<term> terms;
  for (std::size_t i = 0; i < basis.size(); ++i) terms.push_back({basis[i], coefficients[i]});
  return {std::move(terms), 1};
}

std::function<ball(slong)> steady_root(budget& limit, std::function<ball(slong)> value,
                                       std::int64_t p) {
  ball first = value(64);
  while (first.accurate_bits() < 8) first = value(2 * first.precision());
  // Rounding must not carry the number across the cut, so one on the left is negated first.
  const bool left = first.real_sign() < 0;
  return [&limit, value = std::move(value), p, left](slong precision) {
    limit.charge(20 * ball_work(precision) *
                 static_cast<work>(std::bit_width(static_cast<ulong>(p))));
    if (!left) return pow(value(precision), {1, p});
    return ball::unity(p % 2 == 0 ? fraction(1, p) : 1, precision) * pow(-value(precision), {1, p});
  };
}

slong root_height(const tower& atoms, const element& x, std::int64_t p) {
  slong bits = (x.bits() + x.denominator().bits()) / p + 8;
  for (const atom_id id : atoms.closure(x)) bits += atoms[id].radicand.bits();
  return bits + static_cast<slong>(std::bit_width(static_cast<ulong>(tower_index(atoms, x))));
}

std::optional<element> root_in_field(context& c, const element& x, std::int64_t p,
                                     const monomial_group& group) {
  const std::vector<element> basis =
      scaled_basis(c.atoms, independent_members(c.atoms, group), x, p);
  const slong expected = x.primitive_part().bits() / p;
  const slong most = root_height(c.atoms, x, p);
  const auto exact = [&](const element& alpha) {
    return reduce(c, c.atoms.power(alpha, p) - x).num.is_zero();
  };
  if (!group.generators().contains(tower::unity)) {
    auto alpha = by_parts(c, x, p, conjugations(group, p), basis, expected, most);
    return alpha && exact(*alpha) ? alpha : std::nullopt;
  }
  // In a complex field, the root that lies in it may be any of the p.
  const auto root = steady_root(
      c.limit, [&](slong precision) { return c.numbers.of(x, precision); }, p);
  for (std::int64_t j = 0; j < (p == 2 ? 1 : p); ++j) {
    const auto target = [&](slong precision) {
      return j == 0 ? root(precision) : root(precision) * ball::unity({2 * j, p}, precision);
    };
    if (auto alpha = recover(c, basis, target, expected, most, exact)) return alpha;
  }
  return std::nullopt;
}

std::optional<quotient> among_roots_of_unity(context& c, const monomial& m,
                                             const element& ambient) {
  const element x(m);
  if (c.atoms.depends(x) != dependence::algebraic) return std::nullopt;
  monomial_group group(c.limit);
  const auto include = [&](const element& y) {
    const auto shallow = [&](const atom_power& f) { return c.atoms[f.atom].is<integer_atom>(); };
    for (const auto& [key, coefficient] : components_over(y, shallow)) group.insert(key);
  };
  include(ambient);
  for (const atom_id id : c.atoms.closure(x)) include(c.atoms[id].radicand);
  if (group.order() > largest_cyclotomic_group) return std::nullopt;
  close_under_relations(c.base, group);
  std::vector<element> basis;
  for (monomial& member : independent_members(c.atoms, group)) {
    basis.emplace_back(std::move(member));
  }
  if (static_cast<double>(basis.size()) > largest_cyclotomic_group / 8) return std::nullopt;
  std::vector<element> generators;
  for (const auto& [lead, g] : group.generators()) generators.emplace_back(g);
  if (!may_lie_beside(c, m, sum(std::move(generators)), identities_below(c, x, c.atoms.depth(m)))) {
    return std::nullopt;
  }
  const auto found = recover(
      c, basis, [&](slong precision) { return c.numbers.of(m, precision); }, 0,
      root_height(c.atoms, x, 1), [&](const element& y) { return !c.numbers.nonzero(x - y); });
  return found ? std::optional(quotient{*found}) : std::nullopt;
}

}  // namespace surd
