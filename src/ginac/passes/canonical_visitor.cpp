// Reading an expression into the tower is Caviness and Fateman's first phase, the arithmetic of
// quotients their second, and the tower's carries their third. The phases repeat, inside function
// arguments too, until nothing changes.
#include "ginac/passes/canonical_visitor.h"

#include "field/cyclotomic.h"
#include "ginac/decide/verify.h"
#include "ginac/expr/rebuild.h"
#include "ginac/read/part_functions.h"
#include "root/cancellation.h"
#include "root/normal_form.h"

namespace surd {
namespace {

/// Unnested radicals settle at once. Each further round serves one level of function arguments
/// whose evaluation by GiNaC exposed new arithmetic.
constexpr int most_levels = 16;

}  // namespace

canonical_visitor::canonical_visitor(workspace& w, radical_cache* cache)
    : w_(w),
      cache_(cache),
      writer_(w.field, w.graph, w.variables,
              {w.options.combined ? grouping::combined : grouping::split, true}),
      zeros_(w) {
  w.values.rationalize(w.options.rationalized ? field_reader::rationalizing::cheap_and_radicands
                                              : field_reader::rationalizing::none);
}

node_id canonical_visitor::run(node_id input) {
  node_id top = input;
  for (int round = 0; round < most_levels; ++round) {
    const std::size_t refinements = w_.field.refinements();
    rebuilt_ = {};
    canonical_ = {};
    w_.graph.bottom_up(
        top, [&](node_id id) { return rebuilt_.has(id); },
        [&](node_id id) { rebuilt_.set(id, with_canonical_arguments(id)); });
    const node_id next = canonical(rebuilt_[top]);
    const node& before = w_.graph[std::exchange(top, next)];
    const node& after = w_.graph[top];
    // Whether GiNaC moves a factor's sign into a float varies between runs.
    const bool same = after.expression.is_equal(before.expression) ||
                      (round > 0 && !after.exact && after.fingerprint == before.fingerprint);
    if (same && w_.field.refinements() == refinements) break;
  }
  return verified(w_, input, top);
}

std::optional<node_id> canonical_visitor::written(const quotient& x) {
  return writer_.write(normal_form(x));
}

/// Exact arithmetic waits for the top of its subtree. Anything else takes canonical operands.
node_id canonical_visitor::with_canonical_arguments(node_id id) {
  const node& n = w_.graph[id];
  std::vector<node_id> children = n.children;
  for (node_id& child : children) child = rebuilt_[child];
  if (n.exact && n.is_arithmetic()) return remembered(rebuild(w_.graph, w_.limit, id, children));
  if (n.is == node::kind::sum || n.is == node::kind::product) {
    if (const auto joined = with_exact_part(n, children)) return *joined;
  }
  for (node_id& child : children) child = canonical(child);
  return rebuild(w_.graph, w_.limit, id, children);
}

/// Among floats or foreign objects, the exact operands count as one.
std::optional<node_id> canonical_visitor::with_exact_part(const node& n,
                                                          const std::vector<node_id>& children) {
  std::vector<node_id> exact;
  std::vector<node_id> others;
  for (const node_id id : children) (w_.graph[id].exact ? exact : others).push_back(id);
  const auto exact_part = join(w_.graph, n.is, exact);
  if (!exact_part) return std::nullopt;
  others.push_back(canonical(*exact_part));
  return join(w_.graph, n.is, others);
}

node_id canonical_visitor::remembered(node_id id) {
  const node& n = w_.graph[id];
  // The form of a symbolic root depends on the formal signs that the rest of a call has taken.
  if (cache_ == nullptr || !radical_cache::admits(n) || n.cost.depth < 2 || n.has_symbol) return id;
  return cache_->answer(w_, id, [this](node_id k) { return canonical(k); });
}

node_id canonical_visitor::canonical(node_id id) {
  const node& n = w_.graph[id];
  const bool compound =
      n.is_arithmetic() ? n.is != node::kind::number : is_exact_part_function(w_.graph, n);
  if (!n.exact || !compound) return id;
  if (!canonical_.has(id)) {
    canonical_.set(id, zeros_.proves_zero(id) ? w_.graph.insert(0)
                                              : written(w_.values.value(id)).value_or(id));
  }
  return canonical_[id];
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
