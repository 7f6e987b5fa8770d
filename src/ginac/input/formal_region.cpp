// The roots are read once to learn their open factors, and a second workspace looks for a point.
#include "ginac/input/formal_region.h"

#include <stdexcept>

#include "field/polynomials.h"
#include "ginac/input/assumptions.h"
#include "ginac/read/field_builder.h"
#include "ginac/write/element_writer.h"
#include "sign/formal.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// The search is a trial, since the point of the whole domain serves if it fails. But with less
/// work than this left, its failure ends the call, or the form would depend on the budget.
constexpr work least_search = 2e7;

generator_set innermost_roots(workspace& w, node_id top) {
  generator_set generators = collect_generators(w.graph, top);
  std::erase_if(generators.roots,
                [&](node_id id) { return !w.graph[id].has_symbol || w.graph[id].cost.depth != 1; });
  return generators;
}

std::optional<settings> with_leading_signs(workspace& w) {
  std::vector<node_id> factors;
  bool contrary = false;
  for (const auto& [x, sign] : formal_signs_taken(w.field)) {
    const int leading = orientation(w.field.atoms, x);
    contrary = contrary || sign != signs::of(leading);
    const auto id = element_writer(w.field, w.graph, w.variables, {}).write({x.scaled(leading)});
    if (!id) return std::nullopt;
    factors.push_back(*id);
  }
  if (!contrary) return std::nullopt;
  settings region = w.options;
  std::ranges::sort(factors, w.graph.structural_order());
  for (const node_id id : factors) region.assumptions.emplace_back(w.graph[id].expression > 0);
  return region;
}

bool has_known_point(const settings& region, budget& limit, expression_graph& graph) {
  workspace trial(region, branch::formal, limit, graph);
  read_assumptions(trial);
  return std::ranges::all_of(samples_of(trial.field).parts(), [](const auto& part) {
    return part.found == point_quality::interior;
  });
}

}  // namespace

std::optional<settings> region_of_leading_signs(const settings& options, budget& limit,
                                                expression_graph& graph, node_id top) {
  std::optional<settings> found;
  if (options.assumptions.empty() || !graph[top].needs_denesting()) return found;
  workspace w(options, branch::formal, limit, graph);
  read_assumptions(w);
  try {
    const bool ended = limit.try_optional(effort::trial, [&] {
      auto region =
          field_builder(w, innermost_roots(w, top)).run<quotient_reader>([&](quotient_reader&) {
            return with_leading_signs(w);
          });
      if (region && has_known_point(*region, limit, graph)) found = std::move(region);
    });
    if (!ended && limit.remaining() < least_search) limit.exhausted();
  } catch (const std::invalid_argument&) {
    // The region is empty, or holds a symbol that must stay complex.
  }
  return found;
}

}  // namespace surd
