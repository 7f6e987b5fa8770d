// Looks the roots up in a pass's cache as the generators are collected.
#include "ginac/passes/known_constants.h"

namespace surd {

void known_constants::store(const expression_graph& graph, node_id id, node_id best) {
  const node& n = graph[id];
  if (cache_ != nullptr && radical_cache::admits(n)) {
    cache_->store(n.expression, graph[best].expression);
  }
  // Complex roots have no canonical form, so theirs holds only for the field at hand.
  const auto is_complex = [](const node& z) { return z.has_imaginary || z.has_negative_surd; };
  if (!is_complex(n) && !is_complex(graph[best])) best_.set(id, best);
}

generator_set known_constants::unsolved(workspace& w, generator_set generators) {
  for (const node_id id : generators.roots) {
    const node& root = w.graph[id];
    const GiNaC::ex* cached = cache_ != nullptr && !best_.has(id) && radical_cache::admits(root)
                                  ? cache_->find(root.expression)
                                  : nullptr;
    if (cached == nullptr) continue;
    if (best_.set(id, w.graph.insert(*cached)) == id) irreducible_.insert(id);
  }
  std::erase_if(generators.roots, [&](node_id id) { return best_of(id).value_or(id) != id; });
  generators.irreducible = irreducible_;
  w.field.refusals_proved = w.field.refusals_proved && refusals_proved_;
  return generators;
}

void known_constants::note_irreducible(const workspace& w, const generator_set& generators,
                                       const field_reader& values) {
  for (const node_id id : generators.roots) {
    const node& root = w.graph[id];
    if (root.cost.depth > 1 && root.is_radical_constant() && values.is_atom_as_written(root)) {
      irreducible_.insert(id);
    }
  }
  refusals_proved_ = w.field.refusals_proved;
}

}  // namespace surd
