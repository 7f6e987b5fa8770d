// The handlers of the product reader.
#include "ginac/read/product_reader.h"

#include "root/factored_root.h"

namespace surd {

void product_reader::adjoin(node_id root, effort allowed) {
  const effort usual = std::exchange(for_roots_, allowed);
  if (w_.graph[root].is_radical_constant()) {
    constant(root);
  } else {
    form(root);
  }
  for_roots_ = usual;
}

const quotient* product_reader::constant(node_id id) {
  const node& n = w_.graph[id];
  if (!quotients_.has_value(id) && is_affordable(id)) {
    // Only a root can be cheaper than what it holds.
    const bool hopeless =
        !n.is_root && !std::ranges::all_of(n.children, [&](node_id k) { return is_affordable(k); });
    if (hopeless ||
        !w_.limit.try_with(n.is_root ? for_roots_ : effort::trial, [&] { quotients_.value(id); })) {
      unaffordable_.insert(id);
      if (n.is == node::kind::power) quotients_.treat_as_variable(id);
    }
  }
  return is_affordable(id) ? &quotients_.value(id) : nullptr;
}

/// The sums and roots among constants are short when expanded, so they are read as quotients.
bool product_reader::enters(const node& n) {
  return n.is_arithmetic() && (!n.is_radical_constant() ||
                               !(n.is_root || n.is == node::kind::sum || n.children.empty()));
}

template <class Compute>
product_form product_reader::computed(const node& n, effort allowed, Compute compute) {
  product_form found;
  return w_.limit.try_with(allowed, [&] { found = compute(); }) ? found : visit_other(n);
}

product_form product_reader::visit_leaf(const node& n) {
  const bool has_value = n.is_radical_constant() ? constant(n.id) != nullptr : !n.children.empty();
  if (!has_value) return visit_other(n);
  return computed(n, effort::half, [&] { return table_.of(quotients_.value(n.id)); });
}

product_form product_reader::visit_sum(const node& n) {
  return computed(n, effort::trial, [&] { return table_.add(of_operands(n)); });
}

product_form product_reader::visit_product(const node& n) {
  return computed(n, effort::trial, [&] {
    product_form x = (*this)[n.children[0]];
    for (std::size_t i = 1; i < n.children.size(); ++i) {
      x = table_.multiply(x, (*this)[n.children[i]]);
    }
    return x;
  });
}

product_form product_reader::visit_power(const node& n) {
  return computed(n, effort::trial,
                  [&] { return table_.power((*this)[n.children[0]], n.small_exponent().num()); });
}

product_form product_reader::visit_root(const node& n) {
  return computed(n, for_roots_,
                  [&] { return root_of(table_, (*this)[n.children[0]], n.small_exponent()); });
}

/// The node as a variable.
product_form product_reader::visit_other(const node& n) {
  if (n.is_arithmetic()) unaffordable_.insert(n.id);
  return {1, {{w_.variables.variable_for(n.id), 1}}, {}};
}

}  // namespace surd
