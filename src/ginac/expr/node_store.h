// The nodes of a graph, and the questions about them that build nothing.
#pragma once

#include <compare>
#include <span>
#include <string>
#include <unordered_map>

#include "ginac/expr/visitor.h"

namespace surd {

class node_store {
 public:
  const node& operator[](node_id id) const { return nodes_[id]; }
  const stable_vector<node>& nodes() const { return nodes_; }
  std::size_t size() const { return nodes_.size(); }
  GiNaC::exvector expressions(const std::vector<node_id>& ids) const;

  /// Whether no foreign object stands in the node's arithmetic.
  bool is_scalar(node_id top) const;
  /// The power that the node is, up to a numeric factor.
  const node* lone_power(node_id id) const;
  /// The numeric factor of a product, and otherwise 1.
  GiNaC::numeric coefficient(node_id id) const;
  /// Orders the symbols by name, and after them the constants, functions and classes.
  const std::string& head(const node& n) const { return heads_[n.head]; }
  /// One value for each child of n, put in the order of GiNaC's operands.
  std::vector<node_id> as_written(const node& n, std::vector<node_id> children) const;

  /// The structural order: by the factors that are no numbers, each by depth, length, head and
  /// operands, and then by the coefficient. Of the symbols it knows only their order by name, so
  /// it is the same in every run and after any renaming that keeps that order.
  bool precedes(node_id a, node_id b) const;
  auto structural_order() const {
    return [this](node_id a, node_id b) { return precedes(a, b); };
  }

  /// The value that a uniform_visitor gives the node.
  template <class Value, class Enters, class Visit>
  Value fold(node_id top, Enters enters, Visit visit) const {
    return uniform_visitor<Value, Enters, Visit>(nodes_, enters, visit)(top);
  }
  /// Visits each node from `top` down once, operands first, as far as the walk `enters`.
  template <class Enters, class Visit>
  void for_each_node(node_id top, Enters enters, Visit visit) const {
    fold<bool>(top, enters, [&](const node& n, const auto&) { return visit(n), true; });
  }
  template <class Visit>
  void for_each_node(node_id top, Visit visit) const {
    for_each_node(top, every_node, visit);
  }
  template <class Predicate>
  bool any_node(node_id top, Predicate holds) const {
    bool found = false;
    for_each_node(
        top, [&](const node&) { return !found; },
        [&](const node& n) { found = found || holds(n); });
    return found;
  }

 protected:
  stable_vector<node> nodes_;
  std::vector<std::string> heads_{""};
  /// For a list or a matrix, the place of each entry among its sorted children.
  std::unordered_map<node_id, std::vector<std::uint32_t>> places_;

 private:
  std::span<const node_id> factors(const node& n) const;
  std::partial_ordering compare_outlines(const node& a, const node& b) const;
  bool are_equal(node_id a, node_id b) const;
};

/// Whether the node calls abs, conjugate, real_part, imag_part, csgn or step on an exact argument.
bool is_exact_part_function(const node_store& graph, const node& n);

}  // namespace surd
