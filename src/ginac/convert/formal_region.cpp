// The roots are read once to learn their open factors, and a second workspace looks for a point.
#include "ginac/convert/formal_region.h"

#include <map>
#include <stdexcept>

#include "field/polynomials.h"
#include "ginac/convert/writer.h"
#include "sign/formal.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// Small, since the point of the whole domain serves if this search fails.
constexpr work share = 1.0 / 16;

void read_innermost_roots(workspace& w, node_id top) {
  const auto may_hold_one = [&](node_id id) {
    return w.graph[id].has_radical && w.graph[id].has_symbol;
  };
  w.graph.for_each_node(top, may_hold_one, [&](node_id id) {
    w.limit.charge(50);
    const node& n = w.graph[id];
    if (n.is_root && n.exact && n.has_symbol && n.size.depth == 1) w.values.value(id);
  });
}

/// That the open factors have their leading signs. Empty if they have been taken so already.
GiNaC::exvector leading_signs(workspace& w) {
  std::map<std::uint64_t, GiNaC::ex> factors;  // By fingerprint, for the same order in every run.
  bool contrary = false;
  for (const auto& [x, sign] : formal_signs_taken(w.field)) {
    const int leading = orientation(w.field.atoms, x);
    contrary = contrary || sign != signs::of(leading);
    const auto id = writer(w.field, w.graph, w.variables, {}).write({x.scaled(leading)});
    if (!id) return {};
    factors.emplace(w.graph[*id].fingerprint, w.graph[*id].expression);
  }
  if (!contrary) return {};
  GiNaC::exvector conditions;
  for (const auto& [key, factor] : factors) conditions.emplace_back(factor > 0);
  return conditions;
}

/// The narrower region, if a point of it is known.
std::optional<settings> narrowed(settings region, const GiNaC::exvector& conditions,
                                 budget& limit) {
  region.assumptions.insert(region.assumptions.end(), conditions.begin(), conditions.end());
  try {
    const budget::allowance allowed(limit, share * limit.remaining());
    workspace trial(region, branch::formal, limit);
    trial.read_assumptions();
    const auto has_point = [](const domain_part& part) { return part.found == footing::interior; };
    if (!std::ranges::all_of(samples_of(trial.field).parts(), has_point)) return std::nullopt;
  } catch (const limit_reached&) {
    return std::nullopt;
  } catch (const std::invalid_argument&) {
    return std::nullopt;  // The region is empty, or holds a symbol that must stay complex.
  }
  return region;
}

}  // namespace

std::optional<settings> region_of_leading_signs(workspace& w, const GiNaC::ex& e,
                                                const settings& given) {
  GiNaC::exvector conditions;
  within(w.limit, share * w.limit.remaining(), [&] {
    read_innermost_roots(w, w.graph.insert(e));
    conditions = leading_signs(w);
  });
  if (conditions.empty()) return std::nullopt;
  auto region = narrowed(w.options, conditions, w.limit);
  const bool is_whole_domain = w.options.assumptions.size() == given.assumptions.size();
  return region || is_whole_domain ? region : narrowed(given, conditions, w.limit);
}

}  // namespace surd
