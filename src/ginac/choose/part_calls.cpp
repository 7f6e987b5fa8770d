// The argument keeps its spelling, which is often shorter than any that its value could be given.
#include "ginac/choose/part_calls.h"

#include "ginac/decide/node_signs.h"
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

}  // namespace

node_id without_part_function(workspace& w, node_id call) {
  const node& n = w.graph[call];
  if (!is_exact_part_function(w.graph, n)) return call;
  const node& u = w.graph[n.children[0]];
  const bool strict =
      is_ex_the_function(n.expression, csgn) || is_ex_the_function(n.expression, step);
  const auto found =
      value_given(n.expression, u.expression,
                  signs_of_node(w, u.id, strict ? sign_question::sign : sign_question::side));
  const node_id plain = found ? w.graph.insert(*found) : call;
  return w.graph[plain].cost.may_replace(n.cost) ? plain : call;
}

}  // namespace surd
