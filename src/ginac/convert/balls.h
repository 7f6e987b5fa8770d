// Certified balls for whole expressions, found outside any tower.
#pragma once

#include <functional>

#include "arith/ball.h"
#include "ginac/graph/expression_graph.h"

namespace surd {

using symbol_values = std::function<ball(const node& symbol)>;

/// A ball that holds the node's value. It is the whole plane for anything unknown.
ball enclose(const expression_graph& graph, budget& limit, node_id id, slong precision,
             const symbol_values& point = {});

}  // namespace surd
