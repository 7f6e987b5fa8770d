// Finds the symbols that each node hides, from those of its children.
#include "ginac/choose/coefficients.h"

#include <algorithm>
#include <iterator>

namespace surd {
namespace {

node_symbols without_repetitions(node_symbols found) {
  for (std::vector<node_id>* ids : {&found.all, &found.hidden}) {
    std::ranges::sort(*ids);
    ids->erase(std::unique(ids->begin(), ids->end()), ids->end());
  }
  return found;
}

}  // namespace

/// Those of all the operands, with repetitions.
node_symbols coefficient_visitor::gathered(const node& n) {
  node_symbols found;
  for (const node_id id : n.children) {
    const node_symbols& operand = (*this)[id];
    limit_.charge(20 + 20 * static_cast<work>(operand.all.size()));
    found.all.insert(found.all.end(), operand.all.begin(), operand.all.end());
    found.hidden.insert(found.hidden.end(), operand.hidden.begin(), operand.hidden.end());
  }
  return found;
}

node_symbols coefficient_visitor::visit_symbol(const node& n) {
  return n.has_symbol ? node_symbols{{n.id}, {}} : node_symbols{};
}

node_symbols coefficient_visitor::visit_sum(const node& n) {
  return without_repetitions(gathered(n));
}

node_symbols coefficient_visitor::visit_product(const node& n) {
  node_symbols found = gathered(n);
  std::ranges::sort(found.all);
  for (std::size_t i = 1; i < found.all.size(); ++i) {
    if (found.all[i] == found.all[i - 1]) found.hidden.push_back(found.all[i]);
  }
  return without_repetitions(std::move(found));
}

node_symbols coefficient_visitor::visit_power(const node& n) {
  return graph_[n.children[0]].children.empty() ? gathered(n) : visit_other(n);
}

node_symbols coefficient_visitor::visit_other(const node& n) {
  node_symbols found = gathered(n);
  found.hidden = found.all;
  return without_repetitions(std::move(found));
}

std::vector<node_id> coefficient_visitor::readable(node_id id) {
  const node_symbols& symbols = (*this)(id);
  std::vector<node_id> found;
  std::ranges::set_difference(symbols.all, symbols.hidden, std::back_inserter(found));
  return found;
}

bool coefficient_visitor::keeps(node_id candidate, node_id current) {
  return !graph_[candidate].has_symbol ||
         std::ranges::includes((*this)(current).hidden, (*this)(candidate).hidden);
}

}  // namespace surd
