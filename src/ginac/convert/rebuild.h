// Building expressions without waking the rules of GiNaC that change values or never return.
#pragma once

#include <optional>

#include "arith/budget.h"
#include "ginac/graph/expression_graph.h"

namespace surd {

/// GiNaC's info() visits a shared subexpression as often as it is printed.
void charge_for_info(const expression_graph& graph, budget& limit, const node& n);

/// base^exponent, unless GiNaC would evaluate that to another value. `nonnegative` says that the
/// base is known to be.
std::optional<GiNaC::ex> faithful_power(const expression_graph& graph, budget& limit, node_id base,
                                        const GiNaC::ex& exponent, bool nonnegative = false);

node_id join_terms(expression_graph& graph, const std::vector<node_id>& terms);

/// The sum or product of the operands, unless GiNaC might merge two factors into a power that it
/// then gets wrong.
std::optional<node_id> join(expression_graph& graph, node::kind operation,
                            const std::vector<node_id>& operands);

/// The node with these children, or the node itself if it cannot safely have them.
node_id rebuild(expression_graph& graph, budget& limit, node_id id, std::vector<node_id> children);

}  // namespace surd
