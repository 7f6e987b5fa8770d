// Evaluates the graph in product form, children first, each node on its share of the budget.
#include "ginac/read/product_reader.h"

#include "root/factored_root.h"

namespace surd {

const quotient* product_reader::constant(node_id id, portion share) {
  const node& n = w_.graph[id];
  if (!w_.values.has_value(id) && is_affordable(id)) {
    // Only a root can be cheaper than what it holds.
    const bool hopeless =
        !n.is_root && !std::ranges::all_of(n.children, [&](node_id k) { return is_affordable(k); });
    if (hopeless ||
        !shares_.attempt(n.is_root ? share : portion::trial, [&] { w_.values.value(id); })) {
      unaffordable_.insert(id);
      if (n.is == node::kind::power) w_.values.treat_as_variable(id);
    }
  }
  return is_affordable(id) ? &w_.values.value(id) : nullptr;
}

/// The sums and roots among constants are short when expanded, so the reader takes them.
bool product_reader::is_opened(const node& n) const {
  return n.is_arithmetic() && (!n.is_radical_constant() ||
                               !(n.is_root || n.is == node::kind::sum || n.children.empty()));
}

const product_form& product_reader::form(node_id id) {
  w_.graph.bottom_up(
      id, [&](node_id k) { return forms_.has(k); },
      [&](node_id k) { return is_opened(w_.graph[k]); },
      [&](node_id k) { forms_.set(k, evaluate(k)); });
  return forms_[id];
}

product_form product_reader::evaluate(node_id id) {
  const node& n = w_.graph[id];
  std::optional<product_form> found;
  if (is_opened(n)) {
    shares_.attempt(n.is_root ? portion::half : portion::trial, [&] { found = from_children(n); });
  } else if (n.is_radical_constant() ? constant(id, portion::half) != nullptr
                                     : !n.children.empty()) {
    shares_.attempt(portion::half, [&] { found = table_.of(w_.values.value(id)); });
  }
  if (found) return std::move(*found);
  if (n.is_arithmetic()) unaffordable_.insert(id);
  return {1, {{w_.variables.variable_for(id), 1}}, {}};
}

product_form product_reader::from_children(const node& n) {
  if (n.is == node::kind::sum) {
    std::vector<product_form> terms;
    terms.reserve(n.children.size());
    for (const node_id k : n.children) terms.push_back(forms_[k]);
    return table_.add(terms);
  }
  product_form x = forms_[n.children[0]];
  if (n.is == node::kind::product) {
    for (std::size_t i = 1; i < n.children.size(); ++i) {
      x = table_.multiply(x, forms_[n.children[i]]);
    }
    return x;
  }
  if (!n.exponent) exponent_too_large();
  return n.is_root ? root_of(table_, x, *n.exponent) : table_.power(x, n.exponent->num());
}

}  // namespace surd
