// The prover's points meet the conditions as the tower holds them. Balls confirm each against the
// expression that it came from.
#include "ginac/read/points.h"

#include "sign/formal.h"
#include "sign/samples.h"

namespace surd {
namespace {

std::optional<symbol_values> confirmed(workspace& w, const point& where, slong precision) {
  const auto values_at = [&w, at = std::make_shared<point>(where)](slong bits) -> symbol_values {
    return [&w, at, bits](const node& symbol) {
      const atom_id v = w.variables.variable_for(symbol.id);
      const domain_part* part = samples_of(w.field).part_of(v);
      return part != nullptr && part->found < point_quality::boundary ? ball::unknown(bits)
                                                                      : at->value(v, bits);
    };
  };
  for (const auto& [side, allowed] : w.conditions) {
    // No ball shows an equation, so a condition fails only where it is seen to.
    const ball z = enclose(w.graph, w.limit, side, precision, values_at(precision));
    if (!signs_of(z).allows(allowed)) return std::nullopt;
  }
  return values_at(precision);
}

}  // namespace

std::optional<symbol_values> point_of_domain(workspace& w, slong precision, int attempt) {
  sampler& samples = samples_of(w.field);
  return samples.is_empty() ? std::nullopt : confirmed(w, samples[attempt], precision);
}

std::optional<symbol_values> formal_point(workspace& w, slong precision) {
  const auto at = point_of_formal_signs(w.field);
  return at ? confirmed(w, *at, precision) : std::nullopt;
}

}  // namespace surd
