// The rewrites of sums.
#include "ginac/convert/rebuild.h"
#include "ginac/simplify/operand_groups.h"
#include "ginac/simplify/rewriter.h"
#include "induction.h"
#include "root/normal_form.h"

namespace surd {
namespace {

bool is_plain(const monomial& m) {
  return std::ranges::all_of(m, [](const atom_power& f) {
    return !is_radical(f) || f == atom_power{tower::unity, {1, 2}};
  });
}

}  // namespace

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
  quotient total;
  if (constant) {
    total = add(c_.atoms, std::move(values));
  } else if (!speculate([&] { total = add(c_.atoms, std::move(values)); })) {
    return std::nullopt;
  }
  const quotient reduced = simplified(c_, total);
  if (reduced == total && !roots_of_unity) return std::nullopt;
  const auto merged = respelled(join_terms(graph_, members), reduced);
  if (!merged) return std::nullopt;
  group rest = apart_from(sum.children, members);
  rest.push_back(*merged);
  return join_terms(graph_, rest);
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
          std::erase_if(key,
                        [&](const atom_power& f) { return c_.atoms[f.atom].is<integer_atom>(); });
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
        const node_id other = join_terms(graph_, parts);
        if (!best || style_.prefers(graph_[other].size, graph_[*best].size)) best = other;
      }
    }
    if (!best) continue;
    used.insert(used.end(), members.begin(), members.end());
    results.push_back(*best);
  }
  if (results.empty()) return id;
  for (const node_id k : apart_from(n.children, used)) results.push_back(k);
  return join_terms(graph_, results);
}

}  // namespace surd
