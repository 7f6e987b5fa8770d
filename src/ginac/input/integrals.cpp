// Derives the options that hold inside an integral from those outside.
#include "ginac/input/integrals.h"

#include "ginac/expr/rebuild.h"
#include "ginac/input/assumptions.h"

namespace surd {
namespace {

/// Bounds the recursion.
constexpr std::size_t most_bound_variables = 100;

bool is_evidently_real(workspace& w, node_id id) {
  return w.variables.evident_signs(id).within(signs::real);
}

/// Drops the assumptions that speak of the symbol, but keeps which other symbols they made real.
void drop_assumptions_on(workspace& w, node_id symbol, settings& inside) {
  std::erase_if(inside.assumptions, [&](const GiNaC::ex& relation) {
    const node_id top = w.graph.insert(relation);
    if (!w.graph.any_node(top, [&](const node& n) { return n.id == symbol; })) return false;
    w.graph.for_each_node(top, [&](const node& n) {
      if (!GiNaC::is_a<GiNaC::symbol>(n.expression)) return;
      (is_evidently_real(w, n.id) ? inside.real_symbols : inside.complex_symbols)
          .insert(n.expression);
    });
    return true;
  });
}

/// Whether an inequality with this limit says nothing new about the limit's own symbols.
bool can_bound(workspace& w, node_id limit, node_id variable) {
  return w.graph[limit].exact && !w.graph[limit].has_call &&
         !w.graph.any_node(
             limit, [&](const node& n) { return n.id == variable || !is_evidently_real(w, n.id); });
}

/// Nothing if the variable's class claims more than the limits allow, since GiNaC would use that.
std::optional<settings> options_inside(workspace& w, const node& integral) {
  const GiNaC::ex t = integral.expression.op(0);
  const node_id a = integral.children[0];
  const node_id b = integral.children[1];
  const signs ends = w.variables.evident_signs(a).either(w.variables.evident_signs(b));
  if ((t.info(GiNaC::info_flags::real) && !ends.within(signs::real)) ||
      (t.info(GiNaC::info_flags::nonnegative) && !ends.within(signs::nonnegative))) {
    return std::nullopt;
  }
  settings inside = w.options;
  const node_id variable = w.graph.insert(t);
  drop_assumptions_on(w, variable, inside);
  ++inside.enclosing_integrals;
  inside.bound_symbols.insert(t);
  inside.complex_symbols.erase(t);
  inside.real_symbols.erase(t);
  if (ends.within(signs::real)) inside.real_symbols.insert(t);
  if (!can_bound(w, a, variable) || !can_bound(w, b, variable)) return inside;
  const GiNaC::ex& from = w.graph[a].expression;
  const GiNaC::ex& to = w.graph[b].expression;
  const signs length = w.variables.evident_signs(w.graph.insert(to - from));
  if (length.is_one_sided()) {
    const int s = length.within(signs::nonnegative) ? 1 : -1;
    inside.assumptions.emplace_back(s * (t - from) >= 0);
    inside.assumptions.emplace_back(s * (to - t) >= 0);
  } else {
    inside.assumptions.emplace_back((t - from) * (to - t) >= 0);
  }
  return inside;
}

node_id with_integrand(workspace& w, node_id integral, const integrand_pass& pass) {
  const node& n = w.graph[integral];
  if (w.options.enclosing_integrals == most_bound_variables) {
    throw limit_reached("integrals are nested past the fixed limit of 100");
  }
  // GiNaC searches the integrand for the variable.
  w.limit.charge(20000 + 500 * n.cost.length);
  const std::optional<settings> options = options_inside(w, n);
  if (!options) return integral;
  workspace inside(*options, branch::principal, w.limit, w.graph);
  read_assumptions(inside);
  const node_id given = w.graph.insert(n.expression.op(3));
  const node_id result = pass(inside, given);
  if (result == given) return integral;
  return with_integral_parts(w.graph, integral, n.children, w.graph[result].expression);
}

}  // namespace

node_id with_integrands(workspace& w, node_id top, const integrand_pass& pass) {
  if (!w.graph[top].has_integral) return top;
  return rewritten(
      w.graph, w.limit, top, [](const node& n) { return n.has_integral; },
      [&](const node&, node_id id) {
        return w.graph[id].is_integral() ? with_integrand(w, id, pass) : id;
      });
}

}  // namespace surd
