// The rungs: the spelling, a ball, the factors, the value in the field, the relations among calls.
#include "ginac/decide/node_signs.h"

#include "ginac/calls/function_values.h"
#include "ginac/expr/balls.h"
#include "ginac/read/points.h"
#include "sign/prover.h"
#include "sign/samples.h"
#include "sign/sign.h"

namespace surd {
namespace {

constexpr slong constant_precision = 256;
constexpr slong sample_precision = 64;
constexpr int node_samples = 16;

signs signs_of_factor(workspace& w, const node& n) {
  const bool raised = n.exponent && !n.is_root;
  const node_id base = raised ? n.children[0] : n.id;
  signs found = w.variables.evident_signs(base);
  if (!sole_sign(found)) found = found.both(signs_of(w.field, w.values.value(base)));
  if (!raised) return found;
  if (*n.exponent < 0 && found == signs::zero) throw division_by_zero();
  return found.both(*n.exponent < 0 ? signs::nonzero : signs::any)
      .power(n.exponent->num() % 2 == 0 ? 2 : 3);
}

signs signs_by_value(workspace& w, node_id id, bool thorough) {
  context& c = w.field;
  const auto proved = [&](const element& y) {
    return thorough ? thorough_signs(c, y) : signs_of(c, y);
  };
  quotient x = simplified(c, w.values.value(id));
  if (!c.atoms.is_written_real(x.num) && !domain_of(c).equations.empty()) {
    x = simplified(c, multiply(c.atoms, on_equations(c, x.num), {1, x.den}));
  }
  if (!c.atoms.is_written_real(x.den)) x = rationalized(c, x);
  const signs found = proved(x.num) * proved(x.den).both(signs::nonzero);
  if (x.is_whole() || found.is_one_sided() || !found.within(signs::real)) return found;
  // Numerator and denominator may change sign together.
  const signs joint = proved(c.atoms.multiply(x.num, x.den));
  if (!thorough || !joint.is_one_sided() || !joint.allows(signs::zero)) return joint;
  const bool nonzero = are_impossible(c, {{x.num, signs::nonnegative},
                                          {-x.num, signs::nonnegative},
                                          {c.atoms.power(x.den, 2), signs::positive}});
  return nonzero ? joint.both(signs::nonzero) : joint;
}

}  // namespace

signs signs_without_field(workspace& w, node_id id) {
  const signs evident = w.variables.evident_signs(id);
  if (sole_sign(evident) || w.graph[id].has_symbol || !w.graph[id].exact) return evident;
  const ball z = enclose(w.graph, w.limit, id, constant_precision);
  if (z.excludes_reals()) return signs::nonreal;
  return z.is_real() && z.real_sign() != 0 ? signs::of(z.real_sign()) : evident;
}

signs signs_of_node(workspace& w, node_id id, sign_question asked) {
  const node& n = w.graph[id];
  const bool thorough = asked == sign_question::thorough;
  signs found = signs::any;
  const auto settles = [&](signs more) {
    found = found.both(more);
    return found == signs::nonreal ||
           (asked == sign_question::side ? found.is_one_sided() : sole_sign(found).has_value());
  };
  if (settles(signs_without_field(w, id)) || !n.exact || settles(signs_by_factors(w, id)) ||
      settles(signs_by_value(w, id, thorough))) {
    return found;
  }
  // The relations among calls are costly, and seldom exclude a zero.
  if (!n.has_call || (found.is_one_sided() && !thorough)) return found;
  const signs seen = signs_at_samples(w, id);
  const bool refuted =
      seen.allows(signs::nonreal) || (found.within(signs::real) && !seen.is_one_sided());
  return refuted ? found : found.both(signs_by_function_relations(w, id));
}

signs signs_if_cheap(workspace& w, node_id id) {
  signs found = w.variables.evident_signs(id);
  w.limit.try_optional(effort::trial, [&] { found = signs_of_node(w, id, sign_question::sign); });
  return found;
}

signs signs_at_samples(workspace& w, node_id id) {
  signs seen = signs::none;
  const int samples = w.graph[id].has_symbol ? node_samples : 0;
  for (int k = 0; k < samples && seen.is_one_sided(); ++k) {
    const auto at = point_of_domain(w, sample_precision, k);
    if (!at) continue;
    const signs here = signs_of(enclose(w.graph, w.limit, id, sample_precision, *at));
    if (here == signs::nonreal || (sole_sign(here) && here != signs::zero)) {
      seen = seen.either(here);
    }
  }
  return seen;
}

signs signs_by_factors(workspace& w, node_id id) {
  const node& n = w.graph[id];
  if (n.is == node::kind::power) return signs_of_factor(w, n);
  if (n.is != node::kind::product) return signs::any;
  signs product = signs::positive;
  for (const node_id k : n.children) product = product * signs_of_factor(w, w.graph[k]);
  return product;
}

}  // namespace surd
