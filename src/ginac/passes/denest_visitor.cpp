// A node's value here is the node with its constants and calls at their best.
#include "ginac/passes/denest_visitor.h"

#include "ginac/choose/floats.h"
#include "ginac/choose/part_calls.h"
#include "ginac/choose/related_calls.h"
#include "ginac/expr/rebuild.h"

namespace surd {

denest_visitor::denest_visitor(workspace& w, product_reader& values, const objective& goal,
                               known_constants& known, node_id top)
    : visitor(w.graph.nodes()),
      w_(w),
      graph_(w.graph),
      chooser_(w, values, goal, top),
      constants_(w, values, chooser_, known),
      arithmetic_(w.graph, chooser_, constants_) {}

node_id denest_visitor::best_of(node_id id) {
  const node& n = graph_[(*this)(id)];
  if (!n.exact || !graph_[id].needs_denesting() || graph_[id].is_radical_constant()) return n.id;
  // What has just lost its radicals may still cancel.
  const bool may_cancel = !n.needs_denesting() && n.is_arithmetic() && !n.is_radical_constant();
  const node_id best = may_cancel ? chooser_.from_value(n.id) : arithmetic_(n.id);
  return graph_[best].has_call ? with_related_calls(best) : best;
}

/// The constants among symbols, and the exact operands among floats, count as one operand.
node_id denest_visitor::visit_sum(const node& n) {
  std::vector<node_id> together;
  std::vector<node_id> others;
  for (const node_id id : of_operands(n)) {
    const bool joins = n.exact ? graph_[id].is_radical_constant() : graph_[id].exact;
    (joins ? together : others).push_back(id);
  }
  const auto has_root = [&](node_id id) { return graph_[id].cost.depth > 0; };
  const bool interact = std::ranges::count_if(together, has_root) > (n.exact ? 1 : 0);
  if (const auto joined = interact ? join(graph_, n.is, together) : std::nullopt) {
    // A float times 2+I and then 2-I would keep an imaginary part of 0.0.
    const node_id best = arithmetic_(*joined);
    if (best != *joined || (!n.exact && graph_[best].is == node::kind::number)) {
      others.push_back(best);
      return chooser_.with_operands(n.id, std::move(others));
    }
  }
  return chooser_.with_operands(n.id, of_operands(n));
}

node_id denest_visitor::visit_root(const node& n) {
  return n.exact ? visit_other(n) : with_floats_as_symbols(visit_other(n));
}

node_id denest_visitor::visit_call(const node& n) {
  node_id call = visit_other(n);
  if (is_exact_part_function(graph_, n)) {
    w_.limit.try_with(effort::half, [&] { call = without_part_function(w_, call); });
  }
  return call;
}

/// Exact arithmetic waits for the top of its part. Anything else takes finished operands.
node_id denest_visitor::visit_other(const node& n) {
  std::vector<node_id> operands = n.children;
  for (node_id& id : operands) id = n.exact && n.is_arithmetic() ? (*this)[id] : best_of(id);
  return chooser_.with_operands(n.id, std::move(operands));
}

node_id denest_visitor::with_related_calls(node_id id) {
  if (related_.has(id)) return related_[id];
  std::vector<node_id> candidates;
  w_.limit.try_with(effort::half, [&] { candidates = spellings_by_function_relations(w_, id); });
  node_id best = id;
  for (const node_id k : candidates) {
    const node& n = graph_[arithmetic_(k)];
    // I*Pi/3 is a value, although log((-1)^(1/3)) is shorter.
    const bool evaluates = !n.has_call && !n.has_radical && !n.has_symbol &&
                           graph_[best].has_call && n.cost.depth <= graph_[best].cost.depth &&
                           n.cost.may_replace(graph_[best].cost);
    if (evaluates || chooser_.is_gain(n.id, best)) best = n.id;
  }
  return related_.set(id, best);
}

node_id denest_visitor::with_floats_as_symbols(node_id root) {
  node_id best = root;
  if (!graph_[root].is_root) return best;
  w_.limit.try_with(effort::half, [&] {
    const auto exact = float_symbols::of(w_, root);
    if (!exact || !graph_[exact->expression].is_arithmetic()) return;
    const node_id simpler = chooser_.from_value(exact->expression);
    if (graph_[simpler].cost.radicands >= graph_[exact->expression].cost.radicands) return;
    best = exact->restored(w_, simpler).value_or(root);
  });
  return best;
}

}  // namespace surd
