// Coefficients and factors of nodes, and the structural order.
#include "ginac/expr/node_store.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "ginac/expr/operands.h"

namespace surd {
namespace {

/// For two numbers. CLN multiplies to compare fractions, and their doubles mostly settle it.
bool is_less(const node& a, const node& b) {
  const double x = a.first_number;
  const double y = b.first_number;
  const bool apart = x != 0 && y != 0 && std::abs(x - y) > 1e-9 * std::abs(x);
  return apart ? x < y : a.number().compare(b.number()) < 0;
}

}  // namespace

GiNaC::exvector node_store::expressions(const std::vector<node_id>& ids) const {
  GiNaC::exvector result;
  result.reserve(ids.size());
  for (const node_id id : ids) result.push_back(nodes_[id].expression);
  return result;
}

bool node_store::is_scalar(node_id top) const {
  bool scalar = true;
  for_each_node(
      top, [](const node& n) { return !n.exact && n.is_arithmetic(); },
      [&](const node& n) { scalar = scalar && n.is != node::kind::foreign; });
  return scalar;
}

/// Without the coefficient: none for a number, and the node itself unless it is a product.
std::span<const node_id> node_store::factors(const node& n) const {
  if (n.is != node::kind::product) return {&n.id, n.is == node::kind::number ? 0U : 1U};
  return std::span(n.children).subspan(nodes_[n.children[0]].is == node::kind::number ? 1 : 0);
}

const node* node_store::lone_power(node_id id) const {
  const std::span<const node_id> all = factors(nodes_[id]);
  return all.size() == 1 && nodes_[all[0]].is_power() ? &nodes_[all[0]] : nullptr;
}

GiNaC::numeric node_store::coefficient(node_id id) const {
  if (nodes_[id].is != node::kind::product) return 1;
  const node& first = nodes_[nodes_[id].children[0]];
  return first.is == node::kind::number ? first.number() : 1;
}

std::vector<node_id> node_store::as_written(const node& n, std::vector<node_id> children) const {
  const auto places = n.is == node::kind::foreign ? places_.find(n.id) : places_.end();
  if (places == places_.end()) return children;
  std::vector<node_id> entries;
  entries.reserve(children.size());
  for (const std::uint32_t place : places->second) entries.push_back(children[place]);
  return entries;
}

/// Floats and foreign objects are not interned, so equal ones can be several nodes.
bool node_store::are_equal(node_id a, node_id b) const {
  if (a == b) return true;
  const node& n = nodes_[a];
  return (n.has_float || !n.exact) && n.fingerprint == nodes_[b].fingerprint &&
         n.is == nodes_[b].is && n.children.size() == nodes_[b].children.size();
}

/// All that can be compared without a descent.
std::partial_ordering node_store::compare_outlines(const node& a, const node& b) const {
  if (a.cost.depth != b.cost.depth) return a.cost.depth <=> b.cost.depth;
  if (a.cost.leaves != b.cost.leaves) return a.cost.leaves <=> b.cost.leaves;
  if (a.is != b.is) return a.is <=> b.is;
  if (a.children.size() != b.children.size()) return a.children.size() <=> b.children.size();
  if (a.head != b.head && head(a) != head(b)) return head(a) <=> head(b);
  return a.first_number <=> b.first_number;
}

[[gnu::flatten]] bool node_store::precedes(node_id a, node_id b) const {
  const auto first_difference = [&](std::span<const node_id> u, std::span<const node_id> v) {
    std::optional<std::pair<node_id, node_id>> found;
    for (std::size_t i = 0; i < u.size() && !found; ++i) {
      if (!are_equal(u[i], v[i])) found = {u[i], v[i]};
    }
    return found;
  };
  // Each turn descends into the first operands that differ.
  while (!are_equal(a, b)) {
    const std::span<const node_id> u = factors(nodes_[a]);
    const std::span<const node_id> v = factors(nodes_[b]);
    if (u.size() != v.size()) return u.size() < v.size();
    const auto differing = first_difference(u, v);
    if (!differing) {
      return u.empty() ? is_less(nodes_[a], nodes_[b]) : coefficient(a).compare(coefficient(b)) < 0;
    }
    const node& f = nodes_[differing->first];
    const node& g = nodes_[differing->second];
    if (const auto found = compare_outlines(f, g); found != 0) return found < 0;
    const auto operands = f.is == node::kind::foreign ? first_difference(as_written(f, f.children),
                                                                         as_written(g, g.children))
                                                      : first_difference(f.children, g.children);
    // Two objects of an application's class can differ in what only that class sees.
    if (!operands) return f.id < g.id;
    std::tie(a, b) = *operands;
  }
  return false;
}

bool is_exact_part_function(const node_store& graph, const node& n) {
  return n.is == node::kind::opaque && is_part_function(n.expression) && graph[n.children[0]].exact;
}

}  // namespace surd
