// Numbers the variables, and drops what was computed over a coarser base.
#include "ginac/read/field_builder.h"

namespace surd {

field_builder::field_builder(workspace& w, generator_set generators, rationalizing which)
    : w_(w), generators_(std::move(generators)), which_(which) {
  for (const node_id id : generators_.variables) w.variables.variable_for(id);
}

void field_builder::forget_values() {
  w_.values.forget();
  w_.field.known_roots.clear();
  w_.field.known_products.clear();
}

}  // namespace surd
