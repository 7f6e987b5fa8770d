// Finds the calls, and sorts them by how deeply they nest.
#include "ginac/calls/call_survey.h"

#include "ginac/expr/elementary.h"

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
                         bool trigonometry) {
  limit.charge(100);  // A spent budget must end the walk before its descent.
  // Sines come first since they keep real values written real, and exp before sinh since its sign
  // is evident.
  using rank = std::tuple<int, double, double, std::uint64_t>;
  std::unordered_map<node_id, rank> ranks;
  graph.bottom_up(
      top, [&](node_id id) { return heights_.contains(id); },
      [&](node_id id) { return !graph[id].is_algebraic; },
      [&](node_id id) {
        const node& n = graph[id];
        limit.charge(200 + 20 * static_cast<work>(n.children.size()));
        std::size_t& height = heights_[id];
        if (n.is_algebraic) return;
        for (const node_id child : n.children) height = std::max(height, heights_.at(child));
        if (n.is_root && n.exact && height > 0) roots_.push_back(id);
        const transcendental f = function_of(graph, n);
        if (f == transcendental::none || (has_angle(f) && !trigonometry)) {
          const bool plain =
              height == 0 && callee_of(n.expression) &&
              std::ranges::all_of(n.children, [&](node_id k) { return graph[k].exact; });
          if (plain) plain_calls_.push_back(id);
          return;
        }
        if (height == levels_.size()) levels_.emplace_back();
        levels_[height++].push_back(id);
        ++count_;
        const int family = is_circular(f) ? 0 : is_hyperbolic(f) ? 2 : 1;
        ranks[id] = {family, n.cost.size(), n.cost.bits, n.fingerprint};
      });
  for (std::vector<node_id>& level : levels_) {
    std::ranges::sort(level, {}, [&](node_id id) { return ranks.at(id); });
  }
}

}  // namespace surd
