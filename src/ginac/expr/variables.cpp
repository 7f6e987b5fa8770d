// Makes the variables, and finds the signs that the spelling of an expression shows.
#include "ginac/expr/variables.h"

#include "ginac/expr/balls.h"
#include "ginac/expr/elementary.h"
#include "ginac/expr/operands.h"
#include "ginac/read/part_functions.h"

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
  kind.hides_root = is_exact_part_function(graph_, n) && graph_[n.children[0]].has_radical;
  kind.rank = rank_of(n);
  if (!n.has_symbol) {
    kind.value = [this, id](slong precision) { return enclose(graph_, c_.limit, id, precision); };
  }
  const atom_id made = c_.atoms.add_variable(std::move(variable));
  variables_.emplace(id, made);
  nodes_.emplace(made, id);
  return made;
}

signs variable_table::evident_signs(node_id id) {
  graph_.bottom_up(
      id, [&](node_id k) { return evident_.contains(k); },
      [&](node_id k) { evident_.emplace(k, evident_signs_given_children(k)); });
  return evident_.at(id);
}

signs variable_table::evident_signs_given_children(node_id id) const {
  const node& n = graph_[id];
  const auto child = [&](std::size_t i) { return evident_.at(n.children[i]); };
  if (const auto known = variables_.find(id); known != variables_.end()) {
    const signs learnt = c_.atoms[known->second].sign;
    if (n.children.empty() || learnt.is_one_sided()) return learnt;
  }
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
  if (is_ex_the_function(n.expression, GiNaC::atan2)) {
    return child(0).either(child(1)).within(signs::real) ? signs::real : signs::any;
  }
  return signs_of_opaque(n);
}

signs variable_table::signs_of_opaque(const node& n) const {
  // info() goes wrong on some operands, and is exponential on shared ones.
  if (n.is == node::kind::foreign || n.misleads_info() || n.cost.length > longest_asked) {
    return signs::any;
  }
  const GiNaC::ex& e = n.expression;
  const bool declarable = declared_ != nullptr && GiNaC::is_a<GiNaC::symbol>(e) &&
                          !declared_->complex_symbols.contains(e);
  const bool free = declarable && !declared_->bound_symbols.contains(e);
  if (e.info(GiNaC::info_flags::positive) || (free && declared_->all_positive)) {
    return signs::positive;
  }
  if (e.info(GiNaC::info_flags::negative)) return signs::negative;
  if (e.info(GiNaC::info_flags::nonnegative)) return signs::nonnegative;
  const bool declared =
      (free && declared_->all_real) || (declarable && declared_->real_symbols.contains(e));
  return declared || e.info(GiNaC::info_flags::real) ? signs::real : signs::any;
}

}  // namespace surd
