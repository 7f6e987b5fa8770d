// The roots are read once to learn their open factors, and a second workspace looks for a point.
#include "ginac/input/formal_region.h"

#include <map>
#include <stdexcept>

#include "field/polynomials.h"
#include "ginac/write/element_writer.h"
#include "sign/formal.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// The search gets little work, since the point of the whole domain serves if it fails. An easy one
/// is never cut short, because then the form would depend on the budget.
constexpr work share = 1.0 / 16;
constexpr work least_search = 2e7;

void read_innermost_roots(workspace& w, node_id top) {
  const auto may_hold_one = [&](node_id id) {
    return w.graph[id].has_radical && w.graph[id].has_symbol;
  };
  w.graph.for_each_node(top, may_hold_one, [&](node_id id) {
    w.limit.charge(50);
    const node& n = w.graph[id];
    if (n.is_root && n.exact && n.has_symbol && n.cost.depth == 1) w.values.value(id);
  });
}

std::optional<settings> with_leading_signs(workspace& w) {
  std::map<std::uint64_t, GiNaC::ex> factors;  // By fingerprint, for the same order in every run.
  bool contrary = false;
  for (const auto& [x, sign] : formal_signs_taken(w.field)) {
    const int leading = orientation(w.field.atoms, x);
    contrary = contrary || sign != signs::of(leading);
    const auto id = element_writer(w.field, w.graph, w.variables, {}).write({x.scaled(leading)});
    if (!id) return std::nullopt;
    factors.emplace(w.graph[*id].fingerprint, w.graph[*id].expression);
  }
  if (!contrary) return std::nullopt;
  settings region = w.options;
  for (const auto& [key, factor] : factors) region.assumptions.emplace_back(factor > 0);
  return region;
}

bool has_known_point(const settings& region, budget& limit) {
  workspace trial(region, branch::formal, limit);
  trial.read_assumptions();
  return std::ranges::all_of(samples_of(trial.field).parts(),
                             [](const auto& part) { return part.found == footing::interior; });
}

}  // namespace

std::optional<settings> region_of_leading_signs(workspace& w, const GiNaC::ex& e) {
  std::optional<settings> found;
  try {
    within(w.limit, std::max(least_search, share * w.limit.total()), [&] {
      read_innermost_roots(w, w.graph.insert(e));
      auto region = with_leading_signs(w);
      if (region && has_known_point(*region, w.limit)) found = std::move(region);
    });
  } catch (const std::invalid_argument&) {
    // The region is empty, or holds a symbol that must stay complex.
  }
  return found;
}

}  // namespace surd
