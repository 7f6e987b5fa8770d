// The rewrites of products.
#include "ginac/convert/rebuild.h"
#include "ginac/simplify/operand_groups.h"
#include "ginac/simplify/rewriter.h"

namespace surd {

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
    const auto candidate = join(graph_, node::kind::product, factors);
    if (candidate && is_gain(*candidate, best)) best = *candidate;
  }
  return best;
}

}  // namespace surd
