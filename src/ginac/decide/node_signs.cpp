// The argument keeps its spelling, which is often shorter than any that its value could be given.
#include "ginac/decide/node_signs.h"

#include "ginac/calls/function_values.h"
#include "ginac/read/part_functions.h"
#include "sign/samples.h"
#include "sign/sign.h"

namespace surd {
namespace {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

std::optional<ex> value_given(const ex& call, const ex& argument, signs sign) {
  if (!sign.within(signs::real)) return std::nullopt;
  if (is_ex_the_function(call, imag_part_function)) return 0;
  if (is_ex_the_function(call, conjugate_function) ||
      is_ex_the_function(call, real_part_function)) {
    return argument;
  }
  if (is_ex_the_function(call, GiNaC::abs)) {
    if (!sign.is_one_sided()) return std::nullopt;
    return sign.within(signs::nonnegative) ? argument : -argument;
  }
  const std::optional<int> s = sole_sign(sign);
  if (!s) return std::nullopt;
  return is_ex_the_function(call, csgn) ? numeric(*s) : numeric(*s + 1, 2);
}

signs signs_of_factor(workspace& w, node_id id) {
  const node& n = w.graph[id];
  const bool raised = n.exponent && !n.is_root;
  const node_id base = raised ? n.children[0] : id;
  signs found = w.variables.evident_signs(base);
  if (!sole_sign(found)) found = found.both(signs_of(w.field, w.values.value(base)));
  if (!raised) return found;
  if (*n.exponent < 0 && found == signs::zero) throw division_by_zero();
  return found.both(*n.exponent < 0 ? signs::nonzero : signs::any)
      .power(n.exponent->num() % 2 == 0 ? 2 : 3);
}

signs signs_of_value(workspace& w, node_id id) {
  context& c = w.field;
  const quotient x = w.values.value(id);
  const signs found = signs_of(c, x);
  if (found.is_one_sided() || !found.within(signs::real)) return found;
  const element joint = c.atoms.multiply(x.num, x.den);
  if (!sampled_signs(c, joint).is_one_sided()) return found;
  // Numerator and denominator may change sign together, and calls may be related.
  const signs together = signs_of(c, joint);
  return together.is_one_sided() ? together : found.both(signs_by_function_relations(w, id));
}

}  // namespace

signs signs_as_written(workspace& w, node_id id) {
  const node& n = w.graph[id];
  const signs evident = w.variables.evident_signs(id);
  if (sole_sign(evident) || !n.is_arithmetic() || n.is == node::kind::sum) return evident;
  if (n.is != node::kind::product) return evident.both(signs_of_factor(w, id));
  signs product = signs::positive;
  for (const node_id k : n.children) product = product * signs_of_factor(w, k);
  return evident.both(product);
}

node_id without_part_function(workspace& w, node_id call) {
  const node& n = w.graph[call];
  if (!is_exact_part_function(w.graph, n)) return call;
  const node_id u = n.children[0];
  const ex& argument = w.graph[u].expression;
  auto found = value_given(n.expression, argument, signs_as_written(w, u));
  if (!found) found = value_given(n.expression, argument, signs_of_value(w, u));
  const node_id plain = found ? w.graph.insert(*found) : call;
  return w.graph[plain].cost.may_replace(n.cost) ? plain : call;
}

}  // namespace surd
