// Each assumption is restated without its calls, and then each variable's sign is proved once.
#include "sign/consequences.h"

#include "induction.h"
#include "sign/algebra.h"
#include "sign/calls.h"
#include "sign/domain.h"
#include "sign/idle_roots.h"
#include "sign/monotone.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// Adds what an assumption says about real roots, or about the arguments of monotone functions.
bool assume_consequence(context& c, const inequality& g) {
  learn_calls(c, g.side);
  if (g.allowed == signs::real) return true;
  const auto plain = c.atoms.is_written_real(g.side) ? with_calls_undone(c, g.side)
                                                     : with_moduli_under_roots(c, g.side);
  return !plain || assume(c, {*plain}, g.allowed);
}

}  // namespace

bool settle_domain(context& c) {
  domain& d = domain_of(c);
  // What was learnt so far was learnt without some of the assumptions.
  d.facts.clear();
  for (std::size_t i = 0; i < c.assumptions.size(); ++i) {
    if (!assume_consequence(c, inequality(c.assumptions[i]))) return false;
  }
  if (samples_of(c).is_empty()) return false;
  for (const domain_part& part : samples_of(c).parts()) {
    for (const atom_id v : part.coordinates) c.atoms[v].sign = signs_of(c, element_of(v));
  }
  c.known_roots.clear();
  c.known_signs.clear();
  c.known_products.clear();
  return true;
}

}  // namespace surd
