// Finds the symbols that each node hides, from those of its children.
#include "ginac/choose/coefficients.h"

#include <algorithm>
#include <iterator>

namespace surd {
namespace {

void make_set(std::vector<node_id>& ids) {
  std::ranges::sort(ids);
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

}  // namespace

coefficient_view::symbols coefficient_view::given_children(node_id id) const {
  const node& n = graph_[id];
  if (n.children.empty()) return {n.has_symbol ? std::vector{id} : std::vector<node_id>{}, {}};
  symbols found;
  for (const node_id k : n.children) {
    limit_.charge(20 + 20 * static_cast<work>(known_[k].all.size()));
    found.all.insert(found.all.end(), known_[k].all.begin(), known_[k].all.end());
    found.hidden.insert(found.hidden.end(), known_[k].hidden.begin(), known_[k].hidden.end());
  }
  std::ranges::sort(found.all);
  for (std::size_t i = 1; n.is == node::kind::product && i < found.all.size(); ++i) {
    if (found.all[i] == found.all[i - 1]) found.hidden.push_back(found.all[i]);
  }
  const bool plain_power =
      n.is == node::kind::power && !n.is_root && graph_[n.children[0]].children.empty();
  if (n.is != node::kind::sum && n.is != node::kind::product && !plain_power) {
    found.hidden = found.all;
  }
  make_set(found.all);
  make_set(found.hidden);
  return found;
}

const coefficient_view::symbols& coefficient_view::of(node_id top) {
  graph_.bottom_up(
      top, [&](node_id id) { return known_.has(id); },
      [&](node_id id) { known_.set(id, given_children(id)); });
  return known_[top];
}

std::vector<node_id> coefficient_view::readable(node_id id) {
  std::vector<node_id> found;
  std::ranges::set_difference(of(id).all, of(id).hidden, std::back_inserter(found));
  return found;
}

bool coefficient_view::keeps(node_id candidate, node_id current) {
  return !graph_[candidate].has_symbol ||
         std::ranges::includes(of(current).hidden, of(candidate).hidden);
}

}  // namespace surd
