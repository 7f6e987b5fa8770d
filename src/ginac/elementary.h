// What we know about the values of expressions outside any tower: the elementary functions, and
// certified balls for whole expressions.
#pragma once

#include <functional>

#include "arith/ball.h"
#include "field/signs.h"
#include "ginac/expression_graph.h"

namespace surd {

struct elementary_function {
  const char* name;
  void (*enclose)(acb_ptr, acb_srcptr, slong);
  signs domain;  ///< For an argument in here,
  signs range;   ///< the value is in here.
  bool bounded;  ///< It then lies in [-1, 1].
};

/// The function that e calls, if it is one of them.
const elementary_function* find_elementary(const GiNaC::ex& e);

using symbol_values = std::function<ball(const node& symbol)>;

/// A ball that holds the node's value. It is the whole plane for anything unknown.
ball enclose(const expression_graph& graph, budget& limit, node_id id, slong precision,
             const symbol_values& point = {});

}  // namespace surd
