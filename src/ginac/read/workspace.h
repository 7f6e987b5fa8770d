// One extension field, with the domain of its variables and the means to read into it.
#pragma once

#include "field/context.h"
#include "ginac/expr/expression_graph.h"
#include "ginac/expr/settings.h"
#include "ginac/read/field_reader.h"
#include "ginac/read/interpretation.h"

namespace surd {

/// An assumption: the node is real, with one of these signs.
struct written_condition {
  node_id side;
  signs allowed;
};

/// The options, the budget and the graph belong to the call, and outlast it.
struct workspace {
  workspace(const settings& given, branch rule, budget& work_limit, expression_graph& nodes)
      : options(given),
        limit(work_limit),
        graph(nodes),
        field(limit, rule,
              rule == branch::formal && given.squarefree ? factoring::squarefree
                                                         : factoring::irreducible),
        variables(field, graph, given),
        values(field, graph, variables),
        interpreter(field, graph, variables, values) {}

  const settings& options;
  budget& limit;
  expression_graph& graph;
  context field;
  variable_table variables;
  field_reader values;
  graph_interpretation interpreter;
  /// The assumptions as they were written, with what makes their roots real and their quotients
  /// defined.
  std::vector<written_condition> conditions;
};

}  // namespace surd
