// Certified balls for whole expressions, found outside any tower.
#pragma once

#include <functional>

#include "arith/ball.h"
#include "ginac/expr/expression_graph.h"

namespace surd {

using symbol_values = std::function<ball(const node& symbol)>;

/// Whether this opaque node's ball follows from those of its operands.
bool has_enclosure(const node& n);

/// The balls of a graph's nodes at one point.
class node_balls {
 public:
  /// The ball of a float, of an unknown call or class, or of a foreign object.
  using stand_in = std::function<ball(node_id id, const std::vector<const ball*>& operands)>;

  /// Without a point or a stand-in, what they would give is the whole plane.
  node_balls(const expression_graph& graph, budget& limit, slong precision,
             symbol_values point = {}, stand_in unknown = {})
      : graph_(graph),
        limit_(limit),
        precision_(precision),
        point_(std::move(point)),
        unknown_(std::move(unknown)) {}

  const ball& operator[](node_id top);

 private:
  ball of_operands(node_id id);
  ball of_opaque(node_id id);
  ball of_unknown(node_id id) const {
    return unknown_ ? unknown_(id, operands_) : ball::unknown(precision_);
  }

  const expression_graph& graph_;
  budget& limit_;
  slong precision_;
  symbol_values point_;
  stand_in unknown_;
  node_table<ball> known_;
  std::vector<const ball*> operands_;  ///< Of the node at hand.
};

/// A ball that holds the node's value. It is the whole plane for anything unknown.
inline ball enclose(const expression_graph& graph, budget& limit, node_id id, slong precision,
                    const symbol_values& point = {}) {
  return node_balls(graph, limit, precision, point)[id];
}

}  // namespace surd
