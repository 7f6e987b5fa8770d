// A variable's node gives its function and its symbols, and the reader gives its arguments.
#include "ginac/read/interpretation.h"

#include "ginac/expr/balls.h"
#include "ginac/expr/elementary.h"
#include "ginac/write/element_writer.h"

namespace surd {
namespace {

bool is_symbol(const node& n) { return GiNaC::is_a<GiNaC::symbol>(n.expression); }

}  // namespace

graph_interpretation::graph_interpretation(context& c, expression_graph& graph,
                                           variable_table& variables, field_reader& values)
    : c_(c), graph_(graph), variables_(variables), values_(values) {
  domain_of(c).interpreter = this;
}

std::string graph_interpretation::function_of(atom_id variable) {
  if (!variables_.stands_for_node(variable)) return "";
  const node& n = graph_[variables_.node_of(variable)];
  if (n.is != node::kind::opaque || n.children.empty()) return "";
  const elementary_function* f = find_elementary(n.expression);
  return f != nullptr ? f->name : n.is_power() ? "power" : "";
}

std::vector<quotient> graph_interpretation::arguments_of(atom_id variable) {
  std::vector<quotient> arguments;
  for (const node_id id : graph_[variables_.node_of(variable)].children) {
    if (!graph_[id].exact) return {};
    arguments.push_back(values_.value(id));
  }
  return arguments;
}

std::optional<quotient> graph_interpretation::call(const std::string& function,
                                                   const quotient& constant) {
  // The plainest grouping, which asks the prover nothing.
  const auto argument = element_writer(c_, graph_, variables_, canonical_form).write(constant);
  if (!argument || graph_[*argument].misleads_info()) return std::nullopt;
  const GiNaC::ex e =
      GiNaC::function(GiNaC::function::find_function(function, 1), graph_[*argument].expression);
  return values_.value(graph_.insert(e));
}

quotient graph_interpretation::pi() { return values_.value(graph_.insert(GiNaC::Pi)); }

const graph_interpretation::contents& graph_interpretation::contents_of(atom_id variable) {
  if (const auto known = contents_.find(variable); known != contents_.end()) return known->second;
  contents found;
  if (!variables_.stands_for_node(variable)) return contents_[variable] = {{variable}};
  graph_.for_each_node(variables_.node_of(variable), [&](const node& n) {
    c_.limit.charge(100);
    if (is_symbol(n)) found.symbols.push_back(variables_.variable_for(n.id));
    found.computable =
        found.computable && n.exact && (n.is_arithmetic() || is_symbol(n) || has_enclosure(n));
  });
  return contents_[variable] = std::move(found);
}

const std::vector<atom_id>& graph_interpretation::symbols_in(atom_id variable) {
  return contents_of(variable).symbols;
}

bool graph_interpretation::is_computable(atom_id variable) {
  return contents_of(variable).computable;
}

ball graph_interpretation::value(atom_id variable, valuation& symbols, slong precision) {
  return enclose(graph_, c_.limit, variables_.node_of(variable), precision, [&](const node& n) {
    return symbols.value(variables_.variable_for(n.id), precision);
  });
}

}  // namespace surd
