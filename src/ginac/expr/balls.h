// Certified balls for whole expressions, found outside any tower.
#pragma once

#include <functional>

#include "arith/ball.h"
#include "ginac/expr/node_store.h"

namespace surd {

using symbol_values = std::function<ball(const node& symbol)>;

/// Whether this opaque node's ball follows from those of its operands.
bool has_enclosure(const node& n);

/// The balls of a graph's nodes at one point.
class ball_visitor : public visitor<ball_visitor, ball> {
 public:
  /// The ball of a float, of an unknown call or class, or of a foreign object.
  using stand_in = std::function<ball(const node& n, const ball_visitor& operands)>;

  /// Without a point or a stand-in, what they would give is the whole plane.
  ball_visitor(const node_store& graph, budget& limit, slong precision, symbol_values point = {},
               stand_in unknown = {})
      : visitor(graph.nodes()),
        limit_(limit),
        precision_(precision),
        point_(std::move(point)),
        unknown_(std::move(unknown)) {}

 private:
  friend visitor;
  bool enters(const node& n);
  ball visit_number(const node& n);
  ball visit_symbol(const node& n);
  ball visit_sum(const node& n);
  ball visit_product(const node& n);
  ball visit_power(const node& n);
  ball visit_root(const node& n) { return visit_power(n); }
  ball visit_call(const node& n);
  ball visit_other(const node& n) {
    return unknown_ ? unknown_(n, *this) : ball::unknown(precision_);
  }
  const ball& operand(const node& n, std::size_t i) const { return (*this)[n.children[i]]; }

  budget& limit_;
  slong precision_;
  symbol_values point_;
  stand_in unknown_;
};

/// A ball that holds the node's value. It is the whole plane for anything unknown.
inline ball enclose(const node_store& graph, budget& limit, node_id id, slong precision,
                    const symbol_values& point = {}) {
  return ball_visitor(graph, limit, precision, point)(id);
}

}  // namespace surd
