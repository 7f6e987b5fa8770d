// The steps of one run, and when another could find more.
#include "ginac/passes/denest.h"

#include "ginac/decide/verify.h"
#include "ginac/decide/zero_numerators.h"
#include "ginac/input/integrals.h"
#include "ginac/passes/already_simple.h"
#include "ginac/passes/denest_visitor.h"
#include "ginac/passes/fixed_point.h"
#include "ginac/read/field_builder.h"

namespace surd {
namespace {

node_id denest_once(workspace& w, node_id given, const objective& goal, known_constants& known);

node_id with_integrands_denested(workspace& w, node_id top, const objective& goal) {
  if (!w.graph[top].has_integral) return top;
  w.limit.try_with(effort::half, [&] {
    top = with_integrands(w, top, [&](workspace& inside, node_id integrand) {
      known_constants known;
      return denest_once(inside, integrand, goal, known);
    });
  });
  return top;
}

node_id denest_once(workspace& w, node_id given, const objective& goal, known_constants& known) {
  if (!w.graph[given].needs_denesting()) return given;
  const node_id input = with_integrands_denested(w, without_zero_numerators(w, given), goal);
  // Collect the generators, and build their field.
  field_builder builder(w, known.unsolved(w, collect_generators(w.graph, input)));
  const node_id result = builder.run<product_reader>([&](product_reader& values) {
    // Read each part, reduce it to lowest terms, write its spellings, and choose among them.
    const node_id best = denest_visitor(w, values, goal, known, input).best_of(input);
    if (best != given) known.note_irreducible(w, builder.generators(), values.quotients());
    return best;
  });
  return verified(w, given, result);
}

/// Whether another run is known to leave the node alone.
bool is_final(const node_store& graph, const node& n, const known_constants& known,
              const settings& options) {
  const auto is_simple = [&](node_id id) {
    return !graph[id].needs_denesting() || known.best_of(id) == id ||
           is_already_simple(graph[id].expression, options);
  };
  return n.is == node::kind::foreign ? std::ranges::all_of(n.children, is_simple) : is_simple(n.id);
}

/// `next_workspace` gives the field of each run.
template <class Workspace>
node_id denest_in(Workspace next_workspace, const settings& options, budget& limit,
                  const node_store& graph, node_id input, const objective& goal,
                  radical_cache* cache) {
  known_constants known(cache);
  const node_id result = fixed_point(
      graph, limit, goal, input,
      [&](node_id id) { return denest_once(next_workspace(), id, goal, known); },
      [&](node_id id) { return limit.omission || is_final(graph, graph[id], known, options); });
  return graph[result].cost.may_replace(graph[input].cost) ? result : input;
}

}  // namespace

node_id denest(call_context& call, node_id input, const objective& goal, radical_cache* cache) {
  return denest_in([&]() -> workspace& { return call.fresh(); }, call.options, call.limit,
                   call.graph, input, goal, cache);
}

node_id denested(workspace& w, node_id input) {
  return denest_in([&]() -> workspace& { return w; }, w.options, w.limit, w.graph, input,
                   shortest_form, nullptr);
}

node_id denested_if_cheap(workspace& w, node_id input, double among) {
  const std::optional<limit_reached> omission = std::exchange(w.limit.omission, std::nullopt);
  w.limit.try_optional({effort::quarter, among}, [&] { input = denested(w, input); });
  w.limit.omission = omission;
  return input;
}

}  // namespace surd
