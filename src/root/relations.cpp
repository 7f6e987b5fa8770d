// Relations among the atoms. Roots that do not denest alone can still cancel or denest together.
// Once no monomial denests and no ratio of two does, a real sum of depth 2 is zero only if it is
// empty (Blömer Theorem 6, Borodin et al. §5, Dokmeci §6).
#include "arith/factoring.h"
#include "field/cyclotomic.h"
#include "field/norm.h"
#include "induction.h"
#include "power/characters.h"
#include "power/recovery.h"
#include "root/half_angle.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// Products of more atoms than this are not searched for relations before a root is taken.
constexpr double largest_searched_group = 256;

/// No atom is a p-th power up to a shallower factor, so one alone cannot carry the top power of p.
bool could_denest(const monomial& m) {
  const std::int64_t n = order(m);
  return m.size() > 1 && std::ranges::all_of(prime_divisors(n), [&](slong p) {
           return std::ranges::count_if(
                      m, [&](const atom_power& f) { return (n / f.exponent.den()) % p != 0; }) > 1;
         });
}

/// m as a shallower element, for atoms of one depth.
std::optional<quotient> denested_product(context& c, const monomial& m) {
  if (!could_denest(m)) return std::nullopt;
  if (const auto known = c.known_products.find(m); known != c.known_products.end()) {
    return known->second;
  }
  const element x(m);
  const bool real = c.atoms.is_written_real(x);
  if (!real && c.atoms.depends(x) != nature::algebraic) return std::nullopt;
  const std::int64_t n = order(m);
  std::optional<quotient> root = power(c, {c.atoms.expand(pow(m, n))}, {1, n});
  if (depth(c.atoms, *root) >= c.atoms.depth(m)) {
    root.reset();
  } else if (!real) {
    root = on_branch(c, *root, n, [&](slong precision) { return c.numbers.of(m, precision); });
  }
  return c.known_products[m] = root;
}

/// m as a shallower multiple of `other`.
std::optional<quotient> as_multiple(context& c, const monomial& m, const monomial& other) {
  const monomial ratio = radical_part(m / other);
  const auto shallow = denested_product(c, ratio);
  if (!shallow) return std::nullopt;
  const element carried = c.atoms.expand(ratio * other / m);
  if (!is_regular(c, carried)) return std::nullopt;
  quotient multiple = multiply(c.atoms, *shallow, {1, carried});
  if (c.atoms.depends(multiple.den) == nature::algebraic) multiple = rationalized(c, multiple);
  const quotient result = multiply(c.atoms, multiple, {element(other)});
  if (c.rule == branch::formal || !signs_of(c, carried).allows(signs::zero)) return result;
  // Where the divisor vanishes the result must have no pole, and m's sign.
  const bool safe = !signs_of(c, result.den).allows(signs::zero) &&
                    signs_of(c, result).within(signs::nonnegative);
  return safe ? std::optional(result) : std::nullopt;
}

/// m with fewer atoms, if two of them denest together.
std::optional<quotient> with_pair_denested(context& c, const monomial& m) {
  for (std::size_t i = 0; i < m.size() && m.size() > 2; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const monomial pair{m[j], m[i]};
      if (const auto shallow = denested_product(c, pair)) {
        return multiply(c.atoms, *shallow, {element(m / pair)});
      }
    }
  }
  return std::nullopt;
}

/// The monomials, simplest first, so that each class is written over its simplest member.
std::vector<monomial> by_size(const tower& atoms, const components& parts) {
  // The coefficients break ties, since the atoms' order follows the input's spelling.
  using size = std::pair<slong, std::vector<integer>>;
  std::multimap<size, monomial> sized;
  for (const auto& [key, coefficient] : parts) {
    size own;
    for (const atom_power& f : key) {
      for (const term& t : atoms[f.atom].radicand.terms()) {
        own.first += 8 + t.coefficient.bits();
        own.second.push_back(-t.coefficient);
      }
    }
    std::ranges::sort(own.second);
    if (!key.empty()) sized.emplace(std::move(own), key);
  }
  std::vector<monomial> keys;
  for (auto& [own, key] : sized) keys.push_back(std::move(key));
  return keys;
}

std::map<monomial, quotient, monomial_order> replacements(context& c, const element& x,
                                                          const components& parts) {
  const std::vector<monomial> keys = by_size(c.atoms, parts);
  const signatures characters(c, keys);
  const bool cyclotomic = parts.size() > 1 && 12 % unity_index(x) != 0;
  std::map<monomial, quotient, monomial_order> found;
  std::vector<std::size_t> representatives;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    std::optional<quotient> value;
    if (cyclotomic) {
      const std::int64_t n = checked_lcm(unity_index(x), 12);
      if (auto cosines = by_half_angles(c, keys[i], n)) value = quotient{std::move(*cosines)};
    }
    if (!value && characters.may_denest(i)) value = denested_product(c, keys[i]);
    if (!value) value = with_pair_denested(c, keys[i]);
    c.limit.charge(2 * static_cast<work>(representatives.size()));
    for (auto j = representatives.begin(); !value && j != representatives.end(); ++j) {
      if (characters.may_relate(i, *j)) value = as_multiple(c, keys[i], keys[*j]);
    }
    if (!value && cyclotomic) value = among_roots_of_unity(c, keys[i], x);
    if (value) {
      found.emplace(keys[i], std::move(*value));
    } else {
      representatives.push_back(i);
    }
  }
  return found;
}

/// Rewrites the reciprocal variables and the polynomial atoms that have been split.
quotient refreshed(context& c, const element& x) {
  const auto stale = [&](const atom_power& f) {
    return c.atoms[f.atom].is_retired() || c.atoms[f.atom].is<reciprocal_atom>();
  };
  element y = c.base.refreshed(x);
  if (!y.any_power(stale)) return {std::move(y)};
  std::vector<quotient> parts;
  for (const auto& [key, coefficient] : components_over(y, stale)) {
    quotient& part = parts.emplace_back(quotient{coefficient});
    for (const atom_power& f : key) {
      const atom& a = c.atoms[f.atom];
      part = multiply(c.atoms, part,
                      a.is<reciprocal_atom>() ? power(c, {a.as<reciprocal_atom>()->of}, -f.exponent)
                                              : power(c, {a.radicand}, f.exponent));
    }
  }
  return add(c.atoms, std::move(parts));
}

}  // namespace

quotient reduce(context& c, const element& x) {
  quotient fresh = refreshed(c, x);
  if (!fresh.is_whole() || fresh.num != x) return reduce(c, fresh);
  const int depth = c.atoms.depth(x);
  if (depth <= 1) {
    return common_phase(x) ? fresh : quotient{cyclotomic_normal_form(c.atoms, c.base, x)};
  }
  if (x.size() == 1 && std::ranges::count_if(x.leading().powers, [&](const atom_power& f) {
                         return c.atoms[f.atom].depth > 1;
                       }) == 1) {
    return fresh;
  }
  const components parts = c.atoms.components_at(depth, x);
  const auto replaced = replacements(c, x, parts);
  std::vector<quotient> terms;
  for (const auto& [key, coefficient] : parts) {
    const auto value = replaced.find(key);
    terms.push_back(multiply(c.atoms,
                             replaced.empty() ? reduce(c, coefficient) : quotient{coefficient},
                             value == replaced.end() ? quotient{element(key)} : value->second));
  }
  quotient total = add(c.atoms, std::move(terms));
  return replaced.empty() ? total : reduce(c, total);
}

quotient reduce(context& c, const quotient& x) {
  quotient num = reduce(c, x.num);
  if (x.is_whole()) return num;
  const quotient den = reduce(c, x.den);
  if (num.is_whole() && den.is_whole() && num.num == x.num && den.num == x.den) return x;
  return multiply(c.atoms, num, inverse(c.atoms, den));
}

quotient in_field_of(context& c, const element& known, const quotient& x) {
  const int depth = c.atoms.depth(x.num);
  if (depth <= 1) return x;
  monomial_group group(c.limit);
  const monomial_group all = monomial_group::of_tower(c.atoms, known);
  for (auto [lead, g] : all.generators()) {
    std::erase_if(g, [&](const atom_power& f) { return c.atoms[f.atom].depth != depth; });
    group.insert(g);
  }
  if (group.order() > largest_searched_group) return x;
  std::vector<quotient> terms;
  for (const auto& [key, coefficient] : c.atoms.components_at(depth, x.num)) {
    std::optional<quotient> value;
    for (const monomial& member : group.contains(key) ? std::vector<monomial>() : group.members()) {
      if (!value) value = as_multiple(c, key, member);
    }
    terms.push_back(
        multiply(c.atoms, {coefficient, x.den}, value.value_or(quotient{element(key)})));
  }
  return add(c.atoms, std::move(terms));
}

quotient over_independent_atoms(context& c, const element& x) {
  const int depth = c.atoms.depth(x);
  if (depth <= 1) return {x};
  const periods box = periods_of(c.atoms, x, depth);
  if (box.size() < 2 || degree_bound(box) > largest_searched_group) return {x};
  // The highest index first, since a square root may be the square of a fourth root.
  std::vector<std::pair<atom_id, std::int64_t>> generators(box.begin(), box.end());
  std::ranges::stable_sort(generators, std::greater(), &std::pair<atom_id, std::int64_t>::second);
  monomial_group earlier(c.limit);
  for (const auto& [id, n] : generators) {
    const monomial generator{{id, {1, n}}};
    for (const monomial& other : earlier.members()) {
      const auto value = as_multiple(c, generator, other);
      if (!value) continue;
      std::vector<quotient> terms;
      const monomial origin = x.common_monomial();
      for (const auto& [key, coefficient] :
           components_over(x, [id = id](const atom_power& f) { return f.atom == id; })) {
        const std::int64_t k = ((exponent_of(id, key) - exponent_of(id, origin)) * n).num();
        const element rest = c.atoms.multiply(coefficient, element(key / pow(generator, k)));
        terms.push_back(multiply(c.atoms, {rest}, power(c.atoms, *value, k)));
      }
      const quotient y = reduce(c, add(c.atoms, std::move(terms)));
      return multiply(c.atoms, over_independent_atoms(c, y.num), {1, y.den});
    }
    earlier.insert(generator);
  }
  return {x};
}

}  // namespace surd
