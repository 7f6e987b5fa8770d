// The writer spells the leaves, and the formula keeps its shape above them.
#include "ginac/write/formula_writer.h"

#include <vector>

#include "ginac/expr/numbers.h"
#include "ginac/expr/rebuild.h"

namespace surd {
namespace {

std::optional<node_id> written(element_writer& leaves, expression_graph& graph, budget& limit,
                               const formula& f) {
  if (f.is_leaf()) return leaves.write(f.value);
  std::vector<node_id> operands;
  for (const formula& operand : f.operands) {
    const auto id = written(leaves, graph, limit, operand);
    if (!id) return std::nullopt;
    limit.charge(1500 * static_cast<work>(1 + graph[*id].children.size()));
    operands.push_back(*id);
  }
  if (f.is == formula::kind::sum) return join_terms(graph, operands);
  if (f.is == formula::kind::product) return join(graph, node::kind::product, operands);
  // GiNaC asks the sign of each inner radicand, and visits a shared part as often as it is printed.
  limit.charge(100 * graph[operands[0]].cost.length);
  const auto raised = safe_power(graph, limit, operands[0], to_numeric(f.exponent));
  return raised ? std::optional(graph.insert(*raised)) : std::nullopt;
}

}  // namespace

std::optional<node_id> write(context& c, expression_graph& graph, const variable_table& variables,
                             const formula& f) {
  element_writer leaves(c, graph, variables, {});
  return written(leaves, graph, c.limit, f);
}

}  // namespace surd
