// Makes the variables, and finds the signs that the spelling of an expression shows.
#include "ginac/convert/variables.h"

#include <unordered_set>

#include "ginac/convert/balls.h"
#include "ginac/convert/elementary.h"
#include "ginac/convert/moduli.h"
#include "ginac/graph/operands.h"

namespace surd {
namespace {

/// Symbols by name, then other variables by fingerprint.
std::string rank_of(const node& n) {
  if (!GiNaC::is_a<GiNaC::symbol>(n.expression)) return "1" + std::to_string(n.fingerprint);
  const auto& s = GiNaC::ex_to<GiNaC::symbol>(n.expression);
  const std::string serial = std::to_string(serial_of(s));
  return "0" + s.get_name() + std::string(12 - serial.size(), ' ') + serial;
}

}  // namespace

atom_id variable_table::variable_for(node_id id) {
  const node& n = graph_[id];
  if (const auto known = variables_.find(id); known != variables_.end()) {
    return known->second;
  }
  atom variable;
  variable.depends = n.has_symbol ? nature::symbolic : nature::numeric;
  variable.sign = evident_signs(id);
  auto& kind = std::get<variable_atom>(variable.kind);
  kind.hides_root = n.has_radical && is_transparent(graph_, n);
  kind.rank = rank_of(n);
  if (!n.has_symbol) {
    kind.value = [this, id](slong precision) { return enclose(graph_, c_.limit, id, precision); };
  }
  const atom_id made = c_.atoms.add_variable(std::move(variable));
  variables_.emplace(id, made);
  nodes_.emplace(made, id);
  const elementary_function* f = find_elementary(n.expression);
  if (f != nullptr && f->bounded && n.has_symbol &&
      evident_signs(n.children[0]).within(f->domain)) {
    const element v(monomial{{made, 1}});
    c_.assumptions.push_back({1 - v, signs::nonnegative});
    c_.assumptions.push_back({1 + v, signs::nonnegative});
  }
  return made;
}

void variable_table::declare_real(node_id id) {
  // First the symbols at any depth, so that the functions of them come out real.
  for (const bool symbols : {true, false}) {
    std::unordered_set<node_id> seen;
    graph_.bottom_up(
        id, [&](node_id k) { return seen.contains(k); },
        [&](node_id k) { return symbols || graph_[k].is_arithmetic(); },
        [&](node_id k) {
          seen.insert(k);
          const node& n = graph_[k];
          if (n.is_arithmetic() || !n.has_symbol || n.children.empty() != symbols) return;
          atom& variable = c_.atoms[variable_for(k)];
          variable.sign = variable.sign.both(signs::real);
        });
    evident_.clear();
  }
}

signs variable_table::evident_signs(node_id id) {
  graph_.bottom_up(
      id, [&](node_id k) { return evident_.contains(k); }, [](node_id) { return true; },
      [&](node_id k) { evident_.emplace(k, evident_signs_given_children(k)); });
  return evident_.at(id);
}

signs variable_table::evident_signs_given_children(node_id id) const {
  const node& n = graph_[id];
  const auto child = [&](std::size_t i) { return evident_.at(n.children[i]); };
  if (n.is == node::kind::number) {
    return n.has_imaginary ? signs::nonreal : signs::of(n.number().csgn());
  }
  if (n.is == node::kind::sum || n.is == node::kind::product) {
    signs total = child(0);
    for (std::size_t i = 1; i < n.children.size(); ++i) {
      total = n.is == node::kind::sum ? total + child(i) : total * child(i);
    }
    return total;
  }
  if (n.is_power()) {
    if (n.is == node::kind::power && !n.is_root) {
      return child(0).power(graph_[n.children[1]].number().is_even() ? 2 : 3);
    }
    const bool real = child(1).within(signs::real) &&
                      child(0).within(n.is_root ? signs::nonnegative : signs::positive);
    return real ? child(0) : signs::any;
  }
  if (const elementary_function* f = find_elementary(n.expression)) {
    return child(0).within(f->domain) ? f->range : signs::any;
  }
  if (!GiNaC::is_a<GiNaC::symbol>(n.expression) && !GiNaC::is_a<GiNaC::constant>(n.expression)) {
    return signs::any;
  }
  if (const auto known = variables_.find(id); known != variables_.end()) {
    return c_.atoms[known->second].sign;
  }
  // info() is reliable on a leaf.
  if (n.expression.info(GiNaC::info_flags::positive)) return signs::positive;
  return n.expression.info(GiNaC::info_flags::real) ? signs::real : signs::any;
}

}  // namespace surd
