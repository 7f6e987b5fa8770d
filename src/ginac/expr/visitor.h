// The one walk over an expression graph: from the leaves up, without recursion, and once for each
// node. GiNaC's own visitors meet a shared subexpression as often as it is printed.
#pragma once

#include <utility>

#include "arith/recycler.h"
#include "ginac/expr/node.h"

namespace surd {

/// Gives each node a Value. `Handlers` derives from this class, and hides those of its protected
/// handlers that it needs. A handler finds the values of its node's operands by operator[].
template <class Handlers, class Value>
class visitor {
 public:
  /// The value of the node. If a handler throws, the values that were finished stay.
  const Value& operator()(node_id top) {
    std::vector<step, recycling<step>> path;
    for (descend(top, path); !path.empty();) {
      auto& [n, next] = path.back();
      if (next < n->children.size()) {
        descend(n->children[next++], path);
        continue;
      }
      values_.set(n->id, dispatch(*n));
      path.pop_back();
    }
    return values_[top];
  }

  bool has_value(node_id id) const { return values_.has(id); }
  const Value& operator[](node_id id) const { return values_[id]; }
  std::vector<Value> of_operands(const node& n) const {
    std::vector<Value> found;
    found.reserve(n.children.size());
    for (const node_id id : n.children) found.push_back(values_[id]);
    return found;
  }
  void forget() { values_ = {}; }

 protected:
  explicit visitor(const stable_vector<node>& nodes) : nodes_(nodes) {}

  /// Gives a node its value in advance.
  void assign(node_id id, Value value) { values_.set(id, std::move(value)); }

  /// Whether the node's operands are visited. If not, it goes to visit_leaf().
  bool enters(const node& /*n*/) { return true; }
  Value visit_leaf(const node& n) { return self().visit_other(n); }

  Value visit_number(const node& n) { return self().visit_other(n); }
  /// A symbol, a constant such as Pi, or any other scalar without operands.
  Value visit_symbol(const node& n) { return self().visit_other(n); }
  Value visit_sum(const node& n) { return self().visit_other(n); }
  Value visit_product(const node& n) { return self().visit_other(n); }
  /// With a whole exponent.
  Value visit_power(const node& n) { return self().visit_other(n); }
  /// A power with any other rational exponent.
  Value visit_root(const node& n) { return self().visit_other(n); }
  /// A function, a symbolic power, an integral, or any other scalar with operands.
  Value visit_call(const node& n) { return self().visit_other(n); }
  /// A list, a matrix, a relation, a series, an indexed or non-commuting object.
  Value visit_foreign(const node& n) { return self().visit_other(n); }

 private:
  using step = std::pair<const node*, std::size_t>;

  Handlers& self() { return static_cast<Handlers&>(*this); }

  void descend(node_id id, std::vector<step, recycling<step>>& path) {
    if (values_.has(id)) return;
    const node& n = nodes_[id];
    if (!self().enters(n)) {
      values_.set(id, self().visit_leaf(n));
    } else if (n.children.empty()) {
      values_.set(id, dispatch(n));
    } else {
      if (path.empty()) path.reserve(8);
      path.emplace_back(&n, 0);
    }
  }

  Value dispatch(const node& n) {
    switch (n.is) {
      case node::kind::number:
        return self().visit_number(n);
      case node::kind::sum:
        return self().visit_sum(n);
      case node::kind::product:
        return self().visit_product(n);
      case node::kind::power:
        return n.is_root ? self().visit_root(n) : self().visit_power(n);
      case node::kind::opaque:
        return n.children.empty() ? self().visit_symbol(n) : self().visit_call(n);
      default:
        return self().visit_foreign(n);
    }
  }

  const stable_vector<node>& nodes_;
  node_table<Value> values_;
};

/// A visitor with one handler for all nodes, `visit(n, values)`. The values of the operands are
/// there if `enters(n)`.
template <class Value, class Enters, class Visit>
class uniform_visitor final : public visitor<uniform_visitor<Value, Enters, Visit>, Value> {
 public:
  uniform_visitor(const stable_vector<node>& nodes, Enters enters, Visit visit)
      : visitor<uniform_visitor, Value>(nodes), enters_(enters), visit_(visit) {}

 private:
  friend visitor<uniform_visitor, Value>;
  bool enters(const node& n) { return enters_(n); }
  Value visit_other(const node& n) { return visit_(n, std::as_const(*this)); }

  Enters enters_;
  Visit visit_;
};

inline constexpr auto every_node = [](const node&) { return true; };

}  // namespace surd
