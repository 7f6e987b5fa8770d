// Finds the calls, and sorts them by how deeply they nest.
#include "ginac/calls/call_survey.h"

#include "ginac/expr/elementary.h"
#include "ginac/expr/objective.h"

namespace surd {

transcendental function_of(const expression_graph& graph, const node& n) {
  if (n.is != node::kind::opaque || n.children.empty() ||
      !std::ranges::all_of(n.children, [&](node_id id) { return graph[id].exact; })) {
    return transcendental::none;
  }
  if (n.is_power()) return transcendental::exp;
  if (is_ex_the_function(n.expression, GiNaC::atan2)) return transcendental::atan2;
  const elementary_function* f = find_elementary(n.expression);
  return f == nullptr ? transcendental::none : f->is;
}

std::optional<callee> callee_of(const GiNaC::ex& e) {
  const bool derived = GiNaC::is_exactly_a<GiNaC::fderivative>(e);
  if (!derived && !GiNaC::is_exactly_a<GiNaC::function>(e)) return std::nullopt;
  return callee(GiNaC::ex_to<GiNaC::function>(e).get_serial(),
                derived ? GiNaC::ex_to<GiNaC::fderivative>(e).derivatives() : GiNaC::paramset());
}

bool has_variable(const workspace& w, const quotient& x,
                  const std::function<bool(node_id)>& holds) {
  const tower& atoms = w.field.atoms;
  const auto is_such = [&](atom_id id) {
    if (const auto* inverse = atoms[id].as<reciprocal_atom>()) {
      return has_variable(w, {inverse->of}, holds);
    }
    return atoms[id].is_variable() && holds(w.variables.node_of(id));
  };
  return std::ranges::any_of(atoms.closure(x.num), is_such) ||
         std::ranges::any_of(atoms.closure(x.den), is_such);
}

call_survey::call_survey(const expression_graph& graph, budget& limit, node_id top,
                         bool trigonometry)
    : visitor(graph.nodes()), graph_(graph), limit_(limit), trigonometry_(trigonometry) {
  (*this)(top);
  // Sines come first since they keep real values written real, and exp before sinh since its sign
  // is evident.
  const auto rank = [&](node_id id) {
    const node& n = graph[id];
    const transcendental f = function_of(graph, n);
    return std::tuple(is_circular(f)     ? 0
                      : is_hyperbolic(f) ? 2
                                         : 1,
                      shortest_form.size(n.cost), n.cost.bits);
  };
  for (std::vector<node_id>& level : levels_) {
    std::ranges::sort(level, [&](node_id a, node_id b) {
      return rank(a) != rank(b) ? rank(a) < rank(b) : graph.precedes(a, b);
    });
  }
}

bool call_survey::enters(const node& n) {
  limit_.charge(200 + 20 * static_cast<work>(n.children.size()));
  return !n.is_algebraic;
}

std::size_t call_survey::visit_other(const node& n) const {
  std::size_t height = 0;
  for (const node_id child : n.children) height = std::max(height, (*this)[child]);
  return height;
}

std::size_t call_survey::visit_root(const node& n) {
  const std::size_t height = visit_other(n);
  if (n.exact && height > 0) roots_.push_back(n.id);
  return height;
}

std::size_t call_survey::visit_call(const node& n) {
  const std::size_t height = visit_other(n);
  const transcendental f = function_of(graph_, n);
  if (f == transcendental::none || (has_angle(f) && !trigonometry_)) {
    const bool plain = height == 0 && callee_of(n.expression) &&
                       std::ranges::all_of(n.children, [&](node_id k) { return graph_[k].exact; });
    if (plain) plain_calls_.push_back(n.id);
    return height;
  }
  if (height == levels_.size()) levels_.emplace_back();
  levels_[height].push_back(n.id);
  ++count_;
  return height + 1;
}

}  // namespace surd
