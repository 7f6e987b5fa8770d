// Makes the variables, and finds the signs that the spelling of an expression shows.
#include "ginac/expr/variables.h"

#include "ginac/expr/balls.h"
#include "ginac/expr/elementary.h"
#include "ginac/expr/operands.h"
#include "ginac/expr/unsafe_rules.h"

namespace surd {

/// Symbols go by name, and the others follow as they are met. In radcan the order picks the formal
/// sign of sin(x) - cos(x), so there it is that of the stored forms.
std::string variable_table::rank_of(const node& n) const {
  if (GiNaC::is_a<GiNaC::symbol>(n.expression)) return graph_.head(n);
  if (declared_.canonical_ranks) return "1" + std::to_string(n.fingerprint);
  const std::string number = std::to_string(variables_.size());
  return "1" + std::string(12 - number.size(), '0') + number;
}

atom_id variable_table::variable_for(node_id id) {
  const node& n = graph_[id];
  if (const auto known = variables_.find(id); known != variables_.end()) return known->second;
  atom variable;
  variable.depends = n.has_symbol ? dependence::symbolic : dependence::numeric;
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
  if (GiNaC::is_a<GiNaC::symbol>(n.expression)) symbols_.push_back(made);
  return made;
}

/// What has been learnt of a variable comes before its spelling.
bool variable_table::enters(const node& n) {
  const auto known = variables_.find(n.id);
  return known == variables_.end() ||
         !(n.children.empty() || c_.atoms[known->second].sign.is_one_sided());
}

signs variable_table::visit_number(const node& n) {
  return n.has_imaginary ? signs::nonreal : signs::of(n.number().csgn());
}

signs variable_table::visit_sum(const node& n) {
  signs total = signs::zero;
  for (const node_id id : n.children) {
    total = id == n.children[0] ? (*this)[id] : total + (*this)[id];
  }
  return total;
}

signs variable_table::visit_product(const node& n) {
  signs total = signs::positive;
  for (const node_id id : n.children) total = total * (*this)[id];
  return total;
}

signs variable_table::visit_power(const node& n) {
  return (*this)[n.children[0]].power(graph_[n.children[1]].number().is_even() ? 2 : 3);
}

signs variable_table::visit_call(const node& n) {
  const signs first = (*this)[n.children[0]];
  const signs last = (*this)[n.children.back()];
  if (n.is_power()) {
    const signs base = n.is_root ? signs::nonnegative : signs::positive;
    return last.within(signs::real) && first.within(base) ? first : signs::any;
  }
  if (const elementary_function* f = find_elementary(n.expression)) {
    return first.within(f->domain) ? f->range : signs::any;
  }
  if (is_ex_the_function(n.expression, GiNaC::atan2)) {
    return first.either(last).within(signs::real) ? signs::real : signs::any;
  }
  return visit_other(n);
}

/// What the class of the object and the options declare.
signs variable_table::visit_other(const node& n) {
  if (n.is == node::kind::foreign || !can_ask_info(n)) return signs::any;
  const GiNaC::ex& e = n.expression;
  const bool declarable = GiNaC::is_a<GiNaC::symbol>(e) && !declared_.complex_symbols.contains(e);
  const bool free = declarable && !declared_.bound_symbols.contains(e);
  if (e.info(GiNaC::info_flags::positive) || (free && declared_.all_positive)) {
    return signs::positive;
  }
  if (e.info(GiNaC::info_flags::negative)) return signs::negative;
  if (e.info(GiNaC::info_flags::nonnegative)) return signs::nonnegative;
  const bool real =
      (free && declared_.all_real) || (declarable && declared_.real_symbols.contains(e));
  return real || e.info(GiNaC::info_flags::real) ? signs::real : signs::any;
}

}  // namespace surd
