// Each node is rebuilt over its best operands, and then competes with the spellings of its value.
#include "ginac/passes/constant_visitor.h"

#include "ginac/choose/by_minimal_polynomial.h"
#include "ginac/expr/balls.h"

namespace surd {
namespace {

/// From this length on, a constant that looks rational is taken whole: its parts could swell it.
constexpr double long_constant = 200;

}  // namespace

node_id constant_visitor::best_of(node_id top) {
  if (best_.has(top)) return best_[top];
  const node& n = w_.graph[top];
  node_id best = as_rational(n);
  if (best == top) best = by_minimal_polynomial(w_, (*this)(top));
  if (!n.is_root || best != (*this)[top]) finished(n, best);
  return best_.set(top, best);
}

node_id constant_visitor::as_rational(const node& n) {
  if (n.cost.depth < 2 || n.cost.length < long_constant || known_.best_of(n.id)) return n.id;
  bool rational = false;
  w_.limit.try_with(effort::half, [&] {
    rational = evident_rational(enclose(w_.graph, w_.limit, n.id, 256)).has_value();
  });
  const node_id best = rational ? chooser_.constant_from_value(n.id, n.cost.depth) : n.id;
  if (best != n.id) assign(n.id, best);
  return best;
}

/// If a root of depth 2 denests, nothing of its radicand's spelling is left to improve.
bool constant_visitor::enters(const node& n) {
  if (!n.has_radical || known_.best_of(n.id)) return false;
  const quotient* value = n.is_root && n.cost.depth == 2 ? values_.constant(n.id) : nullptr;
  return value == nullptr || depth(w_.field.atoms, *value) == 2;
}

node_id constant_visitor::visit_leaf(const node& n) {
  if (!n.has_radical) return n.id;
  if (const auto known = known_.best_of(n.id)) return *known;
  return finished(n, from_value(n.id, n.cost.depth));
}

/// A root first sees its radicand as the user wrote it, since a shorter spelling can hide a power.
node_id constant_visitor::visit_root(const node& n) {
  const node_id rebuilt = chooser_.with_operands(n.id, of_operands(n));
  const int depth = n.cost.depth;
  const bool respelled = rebuilt != n.id && w_.graph[rebuilt].cost.depth == depth;
  const node_id best = respelled ? from_value(n.id, depth) : n.id;
  return finished(n, w_.graph[best].cost.depth < depth ? best : from_value(rebuilt, depth));
}

node_id constant_visitor::visit_sum(const node& n) {
  const node& sum = w_.graph[chooser_.with_operands(n.id, of_operands(n))];
  const node_id whole = from_value(sum.id, n.cost.depth);
  const auto has_sum = [&](node_id id) { return w_.graph[id].has_sum; };
  if (whole != sum.id || sum.is != node::kind::sum || std::ranges::none_of(sum.children, has_sum)) {
    return whole;
  }
  return chooser_.by_groups(sum.id, std::identity());
}

node_id constant_visitor::visit_other(const node& n) {
  return from_value(chooser_.with_operands(n.id, of_operands(n)), n.cost.depth);
}

node_id constant_visitor::from_value(node_id id, int depth) {
  const node& n = w_.graph[id];
  return n.has_radical && n.is_radical_constant() ? chooser_.constant_from_value(id, depth) : id;
}

/// Passes the answer on to later runs.
node_id constant_visitor::finished(const node& n, node_id best) {
  if (w_.limit.omission) return best;
  known_.store(w_.graph, n.id, best);
  // The writer's choice among real surds depends on the value alone, so it is final.
  const node& result = w_.graph[best];
  if (n.is_root && n.cost.depth == 2 && result.cost.depth < 2 && !result.has_imaginary) {
    known_.store(w_.graph, best, best);
  }
  return best;
}

}  // namespace surd
