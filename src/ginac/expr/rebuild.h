// Building expressions without waking the rules of GiNaC that change values or never return.
#pragma once

#include <optional>

#include "ginac/expr/expression_graph.h"
#include "ginac/expr/unsafe_rules.h"

namespace surd {

/// base^exponent, unless GiNaC would evaluate that to another value. `nonnegative` says that the
/// base is known to be.
std::optional<GiNaC::ex> safe_power(const expression_graph& graph, budget& limit, node_id base,
                                    const GiNaC::ex& exponent, bool nonnegative = false);

/// abs(u), which GiNaC is left to evaluate only where that is safe.
GiNaC::ex modulus_call(const expression_graph& graph, budget& limit, node_id u);

node_id join_terms(expression_graph& graph, const std::vector<node_id>& terms);

/// The sum or product of the operands, unless GiNaC might merge two factors into a power that it
/// then gets wrong.
std::optional<node_id> join(expression_graph& graph, node::kind operation,
                            const std::vector<node_id>& operands);

/// The integral with these limits and this integrand.
node_id with_integral_parts(expression_graph& graph, node_id id, const std::vector<node_id>& limits,
                            const GiNaC::ex& integrand);

/// The node with these children, or the node itself if it cannot safely have them.
node_id rebuild(expression_graph& graph, budget& limit, node_id id, std::vector<node_id> children);

/// The node with each part that the walk `enters` rebuilt over the images of its children. The
/// image of a part is what `replace` makes of it as given and as rebuilt.
template <class Enters, class Replace>
node_id rewritten(expression_graph& graph, budget& limit, node_id top, Enters enters,
                  Replace replace) {
  return graph.fold<node_id>(top, enters, [&](const node& n, const auto& images) {
    limit.charge(200);
    return replace(n, enters(n) ? rebuild(graph, limit, n.id, images.of_operands(n)) : n.id);
  });
}

}  // namespace surd
