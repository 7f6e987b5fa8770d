// The rewrites of sums and products. Only operands that can interact are combined, so that the
// others keep their spelling and unrelated radicals never meet in one field.
#include <numeric>

#include "denest/relations.h"
#include "field/cyclotomic.h"
#include "ginac/rebuild.h"
#include "ginac/rewriter.h"

namespace surd {
namespace {

bool is_nested(const tower& atoms, const quotient& x) {
  return depth(atoms, x) > 1 || unity_index(x.num) > 2;
}

bool is_plain(const monomial& m) {
  return std::ranges::all_of(m, [](const atom_power& f) {
    return !is_radical(f) || f == atom_power{tower::unity, {1, 2}};
  });
}

/// Disjoint sets of operands, joined by the keys that they share.
class partition {
 public:
  void link(std::size_t member, monomial key) {
    while (parent_.size() <= member) parent_.push_back(parent_.size());
    const std::size_t other = owners_.try_emplace(std::move(key), member).first->second;
    parent_[find(member)] = find(other);
  }

  /// The sets with more than one member.
  std::vector<std::vector<node_id>> classes(const std::vector<node_id>& members) {
    std::map<std::size_t, std::vector<node_id>> by_root;
    for (std::size_t i = 0; i < parent_.size(); ++i) {
      if (find(i) != i)
        by_root.try_emplace(find(i), 1, members[find(i)]).first->second.push_back(members[i]);
    }
    std::vector<std::vector<node_id>> found;
    for (auto& [root, set] : by_root) found.push_back(std::move(set));
    return found;
  }

 private:
  std::size_t find(std::size_t i) {
    while (parent_[i] != i) i = parent_[i] = parent_[parent_[i]];
    return i;
  }

  std::vector<std::size_t> parent_;
  std::unordered_map<monomial, std::size_t, monomial_hash> owners_;
};

/// The children that are not in `members`.
std::vector<node_id> apart_from(const std::vector<node_id>& children,
                                std::vector<node_id> members) {
  std::ranges::sort(members);
  std::vector<node_id> rest = children;
  std::erase_if(rest, [&](node_id id) { return std::ranges::binary_search(members, id); });
  return rest;
}

template <class Predicate>
std::vector<node_id> those(std::vector<node_id> members, Predicate holds) {
  std::erase_if(members, [&](node_id id) { return !holds(id); });
  return members;
}

}  // namespace

std::optional<node_id> rewriter::combined(node::kind operation, const group& members) {
  const node_id current = join(graph_, operation, members);
  if (!is_affordable(current)) return std::nullopt;
  const node_id best = improve_whole(current);
  return best == current ? std::nullopt : std::optional(best);
}

node_id rewriter::merge_plain_operands(node_id id) {
  const node& n = graph_[id];
  if (n.is != node::kind::sum && (n.is != node::kind::product || n.fragile)) return id;
  const group plain =
      those(n.children, [&](node_id k) { return graph_[k].exact && !graph_[k].has_radical; });
  const auto is_monomial = [&](node_id k) { return !graph_[k].has_sum; };
  if (plain.size() < 2 || std::ranges::all_of(plain, is_monomial)) return id;
  const node_id current = join(graph_, n.is, plain);
  if (!is_affordable(current)) return id;
  const quotient& value = w_.values.value(current);
  // Only a collapse is our business.
  if (static_cast<double>(2 * (value.num.size() + value.den.size() - 1)) >
      graph_[current].size.length)
    return id;
  const auto merged = writer_.write(value);
  if (!merged || !style_.prefers(graph_[*merged].size, graph_[current].size)) return id;
  group operands = apart_from(n.children, plain);
  operands.push_back(*merged);
  return join(graph_, n.is, operands);
}

/// The groups worth multiplying out, smallest first.
std::vector<rewriter::group> rewriter::related_factors(const node& product) {
  const group radicals = those(product.children, [&](node_id id) {
    return graph_[id].has_radical && graph_[id].is_arithmetic() && is_affordable(id);
  });
  const auto value = [&](node_id id) -> const quotient& { return w_.values.value(id); };
  std::vector<group> groups;
  if (radicals.size() > 1) {
    groups.push_back(those(radicals, [&](node_id id) { return value(id).num.size() == 1; }));
    partition sharing;
    for (std::size_t i = 0; i < radicals.size(); ++i) {
      const quotient& x = value(radicals[i]);
      if (is_nested(c_.atoms, x)) sharing.link(i, {});
      for (const element* part : {&x.num, &x.den}) {
        for (const atom_id id : c_.atoms.closure(*part)) {
          if (c_.atoms[id].depth > 0) sharing.link(i, {{id, 1}});
        }
      }
    }
    for (const group& related : sharing.classes(radicals)) {
      groups.push_back(those(related, [&](node_id id) { return !graph_[id].has_symbol; }));
      groups.push_back(related);
    }
  }
  // A Gaussian coefficient is a sum in disguise, and a polynomial can cancel against a norm.
  if (aim_ == goal::rationalize || std::ranges::any_of(product.children, [&](node_id id) {
        const node& n = graph_[id];
        return n.is == node::kind::number ? n.has_imaginary && n.size.nesting > 1
                                          : w_.values.has_value(id) && value(id).den.has_radicals();
      })) {
    groups.push_back(those(product.children, [&](node_id id) { return graph_[id].exact; }));
  }
  return groups;
}

node_id rewriter::improve_product(node_id id) {
  const node& n = graph_[id];
  if (has_fragile_pair(graph_, n.children)) return id;
  const group coefficient = those(
      n.children, [&](node_id k) { return graph_[k].is == node::kind::number && graph_[k].exact; });
  node_id best = id;
  std::vector<group> tried;
  for (group members : related_factors(n)) {
    members = apart_from(members, coefficient);
    std::ranges::sort(members);
    const bool gaussian = !coefficient.empty() && graph_[coefficient[0]].has_imaginary;
    if (members.size() < (gaussian ? 1 : 2) || std::ranges::count(tried, members) != 0) continue;
    tried.push_back(members);
    members.insert(members.end(), coefficient.begin(), coefficient.end());
    const auto merged = combined(node::kind::product, members);
    if (!merged) continue;
    group factors = apart_from(n.children, members);
    factors.push_back(*merged);
    const node_id candidate = join(graph_, node::kind::product, factors);
    if (is_gain(candidate, best)) best = candidate;
  }
  return best;
}

/// Nested roots and roots of unity can cancel without sharing a monomial.
std::optional<node_id> rewriter::with_related_terms_merged(const node& sum, const group& terms) {
  const auto value = [&](node_id id) -> const quotient& { return w_.values.value(id); };
  const group nested = those(terms, [&](node_id id) { return is_nested(c_.atoms, value(id)); });
  if (nested.empty()) return std::nullopt;
  const bool constant =
      std::ranges::none_of(nested, [&](node_id id) { return graph_[id].has_symbol; });
  const bool roots_of_unity =
      std::ranges::any_of(nested, [&](node_id id) { return unity_index(value(id).num) > 2; });
  if (!constant && !roots_of_unity) {
    // Ask about the monomials alone before paying for a common denominator.
    std::vector<term> monomials;
    for (const node_id id : nested) {
      for (const term& t : value(id).num.terms()) monomials.push_back({radical_part(t.powers), 1});
    }
    const element probe(std::move(monomials), 1);
    if (reduce(c_, probe) == quotient{probe}) return std::nullopt;
  }
  const group members = those(sum.children, [&](node_id id) {
    const node& n = graph_[id];
    return n.is == node::kind::number
               ? n.exact
               : w_.values.has_value(id) && n.has_radical &&
                     (!n.has_symbol || roots_of_unity || is_nested(c_.atoms, value(id)));
  });
  if (members.size() < 2) return std::nullopt;
  std::vector<quotient> values;
  for (const node_id id : members) values.push_back(value(id));
  const auto total =
      constant ? add(c_.atoms, values) : speculate([&] { return add(c_.atoms, values); });
  if (!total) return std::nullopt;
  const quotient reduced = simplified(c_, *total);
  if (reduced == *total && !roots_of_unity) return std::nullopt;
  const auto merged = respelled(join(graph_, node::kind::sum, members), reduced);
  if (!merged) return std::nullopt;
  group rest = apart_from(sum.children, members);
  rest.push_back(*merged);
  return join(graph_, node::kind::sum, rest);
}

std::vector<rewriter::group> rewriter::like_terms(const node& sum, group terms) {
  std::vector<quotient> values;
  bool fractions = false;
  bool plain_part = false;
  for (const node_id id : terms) {
    const quotient& x = values.emplace_back(simplified(c_, w_.values.value(id)));
    fractions = fractions || !x.is_whole();
    plain_part = plain_part || x.den.has_radicals() ||
                 std::ranges::any_of(x.num.terms(), is_plain, &term::powers);
  }
  for (const node_id id : plain_part ? apart_from(sum.children, terms) : group{}) {
    if (!is_affordable(id)) continue;
    terms.push_back(id);
    fractions = !values.emplace_back(w_.values.value(id)).is_whole() || fractions;
  }
  if (terms.size() < 2) return {};
  partition alike;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (values[i].num.is_zero() || values[i].den.has_radicals()) alike.link(i, {});
    for (const element* part : {&values[i].num, &values[i].den}) {
      if (part == &values[i].den && !part->has_radicals()) continue;
      for (const term& t : part->terms()) {
        monomial key = fractions ? radical_part(t.powers) : t.powers;
        // A nested root is long enough to be worth writing once for all its surds.
        if (c_.atoms.depth(key) > 1) {
          std::erase_if(
              key, [&](const atom_power& f) { return c_.atoms[f.atom].is == atom::kind::integer; });
        }
        alike.link(i, std::move(key));
      }
    }
  }
  return alike.classes(terms);
}

node_id rewriter::improve_sum(node_id id) {
  const node& n = graph_[id];
  const group terms = those(n.children, [&](node_id k) {
    return graph_[k].has_radical && graph_[k].is_arithmetic() && is_affordable(k);
  });
  if (terms.empty()) return id;
  if (const auto merged = with_related_terms_merged(n, terms)) return *merged;
  group used;
  group results;
  for (const group& members : like_terms(n, terms)) {
    if (std::ranges::none_of(members, [&](node_id k) { return graph_[k].has_radical; })) continue;
    std::optional<node_id> best = combined(node::kind::sum, members);
    // A polynomial that is written as a product may be better left out.
    const group short_ones = those(members, [&](node_id k) {
      return graph_[k].has_radical || w_.values.value(k).num.size() <= 2;
    });
    if (short_ones.size() > 1 && short_ones.size() < members.size()) {
      if (const auto partial = combined(node::kind::sum, short_ones)) {
        group parts = apart_from(members, short_ones);
        parts.push_back(*partial);
        const node_id other = join(graph_, node::kind::sum, parts);
        if (!best || style_.prefers(graph_[other].size, graph_[*best].size)) best = other;
      }
    }
    if (!best) continue;
    used.insert(used.end(), members.begin(), members.end());
    results.push_back(*best);
  }
  if (results.empty()) return id;
  for (const node_id k : apart_from(n.children, used)) results.push_back(k);
  return join(graph_, node::kind::sum, results);
}

}  // namespace surd
