// Rewrites the odd roots of each integrand on its own domain, and then all others.
#include "ginac/input/input.h"

#include "ginac/input/integrals.h"
#include "ginac/input/real_roots.h"

namespace surd {
namespace {

node_id with_all_roots_real(workspace& w, node_id id) {
  return with_real_roots(w.field, w.graph, w.variables, w.values,
                         with_integrands(w, id, with_all_roots_real));
}

}  // namespace

node_id read_input(workspace& w, const GiNaC::ex& e) {
  const node_id id = w.graph.insert(e);
  return w.options.real_roots ? with_all_roots_real(w, id) : id;
}

}  // namespace surd
