// Relations among the atoms. Roots that do not denest alone can still cancel or denest together.
// Once no monomial denests and no ratio of two does, a real sum of depth 2 is zero only if it is
// empty (Blömer Theorem 6, Borodin et al. §5, Dokmeci §6).
#include "root/relations.h"

#include "field/cyclotomic.h"
#include "field/norm.h"
#include "power/certificate.h"
#include "power/characters.h"
#include "power/dependence.h"
#include "power/products.h"
#include "power/recovery.h"
#include "root/half_angle.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// A root keeps its own spelling if the field that may hold it has more monomials than this.
constexpr double largest_searched_group = 256;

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

using replacement_map = std::map<monomial, quotient, monomial_order>;

/// For the keys of some components, among the roots of unity that x holds.
replacement_map replacements(context& c, const element& x, const components& parts) {
  const std::vector<monomial> keys = by_size(c.atoms, parts);
  const signatures characters(c, keys);
  // A real number times one root of unity is better left as it is.
  const bool cyclotomic = (parts.size() > 1 || !common_phase(x)) && 12 % unity_index(x) != 0;
  replacement_map found;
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

quotient with_replacements(context& c, const components& parts, const replacement_map& replaced) {
  std::vector<quotient> terms;
  for (const auto& [key, coefficient] : parts) {
    const auto value = replaced.find(key);
    terms.push_back(multiply(c.atoms, {coefficient},
                             value == replaced.end() ? quotient{element(key)} : value->second));
  }
  return add(c.atoms, std::move(terms));
}

/// x with its nested roots written by the roots of unity in `other`, if any can be.
std::optional<quotient> by_angles_of(context& c, const element& other, const element& x) {
  const int depth = c.atoms.depth(x);
  if (depth <= 1 || 12 % unity_index(other) == 0) return std::nullopt;
  const components parts = c.atoms.components_at(depth, x);
  const std::int64_t n = checked_lcm(checked_lcm(unity_index(other), unity_index(x)), 12);
  replacement_map found;
  for (const auto& [key, coefficient] : parts) {
    if (auto cosines = by_half_angles(c, key, n)) found.emplace(key, quotient{std::move(*cosines)});
  }
  return found.empty() ? std::nullopt : std::optional(with_replacements(c, parts, found));
}

/// Rewrites the reciprocal variables and the polynomial atoms that have been split.
quotient refreshed(context& c, const element& x) {
  const auto stale = [&](const atom_power& f) {
    return c.atoms[f.atom].is_retired() || c.atoms[f.atom].is<reciprocal_atom>();
  };
  element y = c.base.refreshed(x);
  if (!y.any_power(stale)) return {std::move(y)};
  return with_images(c.atoms, y, stale, [&](const atom_power& f) {
    const atom& a = c.atoms[f.atom];
    return a.is<reciprocal_atom>() ? power(c, {a.as<reciprocal_atom>()->of}, -f.exponent)
                                   : power(c, {a.radicand}, f.exponent);
  });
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
  if (const auto replaced = replacements(c, x, parts); !replaced.empty()) {
    return reduce(c, with_replacements(c, parts, replaced));
  }
  std::vector<quotient> terms;
  for (const auto& [key, coefficient] : parts) {
    terms.push_back(multiply(c.atoms, reduce(c, coefficient), {element(key)}));
  }
  return add(c.atoms, std::move(terms));
}

quotient reduce(context& c, const quotient& x) {
  quotient num = reduce(c, x.num);
  if (x.is_whole()) return num;
  quotient den = reduce(c, x.den);
  if (const auto top = by_angles_of(c, den.num, num.num)) {
    num = multiply(c.atoms, reduce(c, *top), {1, num.den});
  } else if (const auto bottom = by_angles_of(c, num.num, den.num)) {
    den = multiply(c.atoms, reduce(c, *bottom), {1, den.den});
  }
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

std::optional<quotient> as_single_term(context& c, const quotient& x) {
  const int depth = c.atoms.depth(x.den);
  if (depth <= 1 || c.atoms.depth(x.num) != depth) return std::nullopt;
  components top = c.atoms.components_at(depth, x.num);
  components bottom = c.atoms.components_at(depth, x.den);
  if (top.size() != bottom.size()) return std::nullopt;
  if (auto ratio = find_ratio(c, top, bottom)) return ratio;
  components both = top;
  both.insert(bottom.begin(), bottom.end());
  const auto replaced = replacements(c, x.num, both);
  if (replaced.empty()) return std::nullopt;
  const quotient num = with_replacements(c, top, replaced);
  const quotient den = with_replacements(c, bottom, replaced);
  top = c.atoms.components_at(depth, num.num);
  bottom = c.atoms.components_at(depth, den.num);
  const auto ratio = top.size() == bottom.size() ? find_ratio(c, top, bottom) : std::nullopt;
  if (!ratio) return std::nullopt;
  return multiply(c.atoms, *ratio, {den.den, num.den});
}

quotient over_independent_atoms(context& c, const element& x) {
  const int depth = c.atoms.depth(x);
  if (depth <= 1 || periods_of(c.atoms, x, depth).size() < 2) return {x};
  const std::vector<substitution> found = dependent_roots(c, x, depth);
  quotient y{x};
  for (const substitution& rule : found) {
    y = multiply(c.atoms, substituted(c, y.num, rule), {1, y.den});
  }
  return found.empty() ? y : reduce(c, y);
}

}  // namespace surd
