// Rebuilds the nodes that hold an assigned symbol.
#include "ginac/decide/poles.h"

#include "ginac/decide/zero_test.h"
#include "ginac/expr/rebuild.h"
#include "induction.h"

namespace surd {
namespace {

/// The operand at whose zeros the node is undefined.
std::optional<node_id> singular_operand(const expression_graph& graph, const node& n) {
  const bool divides = n.is == node::kind::power && graph[n.children[1]].number().is_negative();
  return divides || is_ex_the_function(n.expression, GiNaC::log) ? std::optional(n.children[0])
                                                                 : std::nullopt;
}

}  // namespace

std::optional<node_id> substituted(workspace& w, node_id top, const assignment& values) {
  const node_id image = rewritten(
      w.graph, w.limit, top, [](const node& n) { return n.has_symbol; },
      [&](const node& given, node_id rebuilt) {
        return values.contains(given.id) ? values.at(given.id) : rebuilt;
      });
  const bool left = w.graph.any_node(image, [&](const node& n) { return values.contains(n.id); });
  return left ? std::nullopt : std::optional(image);
}

std::optional<bool> has_pole_at(workspace& w, node_id top, const assignment& values) {
  std::vector<node_id> operands;
  w.graph.for_each_node(top, [&](const node& n) {
    w.limit.charge(50);
    if (const auto operand = singular_operand(w.graph, n)) operands.push_back(*operand);
  });
  bool undecided = false;
  for (const node_id operand : operands) {
    const auto image = substituted(w, operand, values);
    if (image == operand) continue;
    const auto zero =
        image && w.graph[*image].exact
            ? zero_test(w).is_generically_zero(simplified(w.field, w.values.value(*image)))
            : std::nullopt;
    if (zero == true) return true;
    undecided = undecided || !zero;
  }
  return undecided ? std::nullopt : std::optional(false);
}

}  // namespace surd
