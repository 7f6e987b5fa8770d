// Gives the selector its shares, and finds the groups of terms that gain.
#include "ginac/passes/part_chooser.h"

#include "ginac/choose/term_groups.h"
#include "ginac/expr/rebuild.h"

namespace surd {

node_id part_chooser::constant_from_value(node_id id, int depth) {
  node_id best = id;
  if (const quotient* value = values_.constant(id)) {
    w_.limit.try_with(effort::half, [&] { best = selector_.of_constant(id, *value, depth); });
  } else if (w_.graph[id].is == node::kind::product) {
    best = from_value(id);  // Its other factors may still cancel.
  }
  return best;
}

node_id part_chooser::from_value(node_id id) {
  if (from_value_.has(id)) return from_value_[id];
  if (zeros_.is_evidently_zero(id)) return from_value_.set(id, w_.graph.insert(0));
  // The value first, so that its nodes have their shares of the whole budget.
  values_.form(id);
  node_id best = id;
  w_.limit.try_with(effort::half, [&] { best = selector_.of_product(id); });
  return from_value_.set(id, best);
}

node_id part_chooser::by_groups(node_id sum, const std::function<node_id(node_id)>& best_of_term,
                                int levels) {
  std::vector<std::vector<node_id>> groups;
  w_.limit.try_with(effort::trial, [&] { groups = term_groups(values_, w_.graph[sum].children); });
  if (groups.size() < 2) return sum;
  const auto needs_denesting = [&](node_id id) { return w_.graph[id].needs_denesting(); };
  std::vector<node_id> terms;
  bool gained = false;
  for (std::vector<node_id>& members : groups) {
    const bool may_gain = members.size() > 1 && std::ranges::any_of(members, needs_denesting);
    const node& given = w_.graph[may_gain ? join_terms(w_.graph, members) : sum];
    for (node_id& id : members) id = best_of_term(id);
    if (may_gain) {
      node_id merged = given.is_radical_constant() ? constant_from_value(given.id, given.cost.depth)
                                                   : from_value(given.id);
      if (merged == given.id && levels > 1 && members.size() > 2 && given.is == node::kind::sum) {
        merged = by_groups(given.id, best_of_term, levels - 1);
      }
      if (merged != given.id && is_gain(merged, join_terms(w_.graph, members))) {
        members = {merged};
        gained = true;
      }
    }
    terms.insert(terms.end(), members.begin(), members.end());
  }
  return gained ? with_operands(sum, std::move(terms)) : sum;
}

node_id part_chooser::with_operands(node_id id, std::vector<node_id> operands) {
  if (operands == w_.graph[id].children) return id;
  node_id built = id;
  w_.limit.try_with(effort::half,
                    [&] { built = rebuild(w_.graph, w_.limit, id, std::move(operands)); });
  return w_.graph[built].cost.may_replace(w_.graph[id].cost) ? built : id;
}

bool part_chooser::is_gain(node_id candidate, node_id current) {
  bool gain = false;
  w_.limit.try_with(effort::half, [&] { gain = selector_.is_gain(candidate, current); });
  return gain;
}

}  // namespace surd
