// Exchanges floats and symbols in the arithmetic of a node.
#include "ginac/choose/floats.h"

#include "ginac/expr/rebuild.h"

namespace surd {
namespace {

/// Nothing if some parent cannot take its new children.
template <class Leaf>
std::optional<node_id> with_leaves(workspace& w, node_id top, Leaf replace) {
  bool safe = true;
  const auto is_inner = [](const node& n) { return n.is_arithmetic() && !n.children.empty(); };
  const auto image = w.graph.fold<node_id>(top, is_inner, [&](const node& n, const auto& images) {
    w.limit.charge(200);
    if (!is_inner(n)) return replace(n.id);
    const std::vector<node_id> children = images.of_operands(n);
    const bool unsafe =
        std::ranges::any_of(children, [&](node_id k) { return w.graph[k].unsafe_to_raise; });
    const node_id built = rebuild(w.graph, w.limit, n.id, children);
    safe = safe && (children == n.children || (built != n.id && !unsafe));
    return built;
  });
  return safe ? std::optional(image) : std::nullopt;
}

}  // namespace

std::optional<float_symbols> float_symbols::of(workspace& w, node_id id) {
  if (!w.graph[id].has_symbol) return std::nullopt;
  float_symbols found{id, {}};
  const auto exact = with_leaves(w, id, [&](node_id k) {
    const node& n = w.graph[k];
    if (n.is != node::kind::number || n.exact || n.has_imaginary || n.number().is_zero()) return k;
    const GiNaC::ex size = GiNaC::possymbol("~float" + std::to_string(found.floats.size()));
    found.floats.emplace(w.graph.insert(size), w.graph.insert(abs(n.number())));
    return w.graph.insert(n.number().csgn() * size);
  });
  if (!exact || !w.graph[*exact].exact) return std::nullopt;
  found.expression = *exact;
  return found;
}

std::optional<node_id> float_symbols::restored(workspace& w, node_id id) const {
  const auto image =
      with_leaves(w, id, [&](node_id k) { return floats.contains(k) ? floats.at(k) : k; });
  if (!image) return std::nullopt;
  // A symbol that went into abs() stays there.
  const bool left = w.graph.any_node(*image, [&](const node& n) { return floats.contains(n.id); });
  return left ? std::nullopt : image;
}

}  // namespace surd
