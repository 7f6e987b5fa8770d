// Reading an expression into the tower is Caviness and Fateman's first phase, the arithmetic of
// quotients their second, and the tower's carries their third. A node's value here is the node with
// the arguments of its calls in the form.
#include "ginac/passes/canonical_visitor.h"

#include "field/cyclotomic.h"
#include "ginac/expr/rebuild.h"
#include "root/cancellation.h"
#include "root/normal_form.h"

namespace surd {

canonical_visitor::canonical_visitor(workspace& w, known_constants& known)
    : visitor(w.graph.nodes()),
      w_(w),
      known_(known),
      writer_(w.field, w.graph, w.variables,
              {w.options.combined ? grouping::combined : grouping::split, true}),
      zeros_(w) {}

node_id canonical_visitor::form_of(node_id id) { return from_value((*this)(id)); }

/// Among floats or foreign objects, the exact operands count as one.
node_id canonical_visitor::visit_sum(const node& n) {
  if (n.exact) return visit_other(n);
  std::vector<node_id> exact;
  std::vector<node_id> others;
  for (const node_id id : of_operands(n)) (w_.graph[id].exact ? exact : others).push_back(id);
  const auto exact_part = join(w_.graph, n.is, exact);
  if (!exact_part) return visit_other(n);
  others.push_back(from_value(*exact_part));
  const auto joined = join(w_.graph, n.is, others);
  return joined ? *joined : visit_other(n);
}

/// A pass remembers the forms of nested constants. That of a symbolic root depends on the formal
/// signs that the rest of a call has taken.
node_id canonical_visitor::visit_root(const node& n) {
  const node_id root = visit_other(n);
  if (!known_.has_cache() || !radical_cache::admits(n) || n.cost.depth < 2) return root;
  known_.store(w_.graph, n.id, from_value(root));
  return from_value(root);
}

/// Exact arithmetic waits for the top of its part. Anything else takes operands in the form.
node_id canonical_visitor::visit_other(const node& n) {
  std::vector<node_id> operands = of_operands(n);
  if (!n.exact || !n.is_arithmetic()) {
    for (node_id& id : operands) id = from_value(id);
  }
  return rebuild(w_.graph, w_.limit, n.id, std::move(operands));
}

node_id canonical_visitor::from_value(node_id id) {
  const node& n = w_.graph[id];
  const bool compound =
      n.is_arithmetic() ? !n.children.empty() : is_exact_part_function(w_.graph, n);
  if (!n.exact || !compound) return id;
  if (from_value_.has(id)) return from_value_[id];
  return from_value_.set(id, zeros_.is_evidently_zero(id)
                                 ? w_.graph.insert(0)
                                 : written(w_.values.value(id)).value_or(id));
}

quotient canonical_visitor::normal_form(const quotient& value) {
  context& c = w_.field;
  quotient x = simplified(c, value);
  x = w_.options.rationalized ? rationalized(c, x) : in_lowest_terms(c, x);
  if (unity_index(x.num) <= 2 && unity_index(x.den) <= 2) return x;
  // Common factors show only over a basis.
  x = divide(c.atoms, cyclotomic_linear_form(c.atoms, c.base, x.num), x.den);
  return {cyclotomic_normal_form(c.atoms, c.base, x.num), x.den};
}

}  // namespace surd
