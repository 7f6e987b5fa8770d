// Seeds each symbol's value by the number of its variable.
#include "ginac/calls/generic_point.h"

#include "ginac/expr/balls.h"

namespace surd {

generic_values generic_point(workspace& w) {
  return [&w](atom_id variable, int attempt, slong precision) {
    const auto seeded = [&](const node& n) {
      const std::uint64_t bits = mix(mix(~w.variables.variable_for(n.id)) + mix(attempt));
      const signs known = w.variables.evident_signs(n.id);
      const bool negative = !known.allows(signs::positive) ||
                            (attempt > 0 && known.allows(signs::negative) && (bits & 1) != 0);
      ball z(precision);
      arb_set_ui(acb_realref(z.raw()), (bits >> 44) + (1 << 18));
      arb_log(acb_realref(z.raw()), acb_realref(z.raw()), precision);
      acb_mul_2exp_si(z.raw(), z.raw(), attempt == 0 ? -4 : 2 - static_cast<slong>(bits / 2 % 12));
      if (known.allows(signs::nonreal)) z *= ball::unity({1, 7}, precision);
      return negative ? -z : z;
    };
    const node_id id = w.variables.node_of(variable);
    const ball z = enclose(w.graph, w.limit, id, precision, seeded);
    return z.is_finite() ? z : seeded(w.graph[id]);
  };
}

}  // namespace surd
