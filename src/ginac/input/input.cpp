// Rewrites the odd roots of each integrand on its own domain, and then all others.
#include "ginac/input/input.h"

#include "ginac/decide/cyclotomic_zeros.h"
#include "ginac/input/integrals.h"
#include "ginac/input/real_roots.h"

namespace surd {
namespace {

node_id with_all_roots_real(workspace& w, node_id id) {
  return with_real_roots(w, with_integrands(w, id, with_all_roots_real));
}

}  // namespace

node_id read_input(workspace& w, const GiNaC::ex& e) {
  // With real roots, (-1)^(1/3) is no root of unity.
  return w.options.real_roots ? with_all_roots_real(w, w.graph.insert(e))
                              : w.graph.insert(without_cyclotomic_zeros(w, e));
}

}  // namespace surd
