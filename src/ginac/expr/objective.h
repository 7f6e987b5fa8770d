// What makes one spelling of a value better than another: the one order on costs.
#pragma once

#include <array>
#include <cmath>

#include "ginac/expr/node_store.h"

namespace surd {

enum class grouping {
  split,     ///< sqrt(2)*sqrt(3): every atom has its own root.
  combined,  ///< sqrt(6): atoms with one exponent share a root.
  shortest   ///< Factors go under a root wherever that is shorter.
};

/// The default is denest's. radcan's groupings, split and combined, measure size in the way that
/// picked the canonical forms which users have stored, so that must not change.
struct objective {
  grouping roots = grouping::shortest;
  bool rational_denominators = false;  ///< A radical in a denominator outweighs everything else.
  bool keeps_coefficients = false;     ///< Where coeff() and degree() were right, they stay so.

  bool prefers(const cost& a, const cost& b) const { return key(a) < key(b); }

  /// The same for nodes, with a tie broken by the structural order.
  bool precedes(const node_store& graph, node_id a, node_id b) const {
    const auto first = key(graph[a].cost);
    const auto second = key(graph[b].cost);
    return first != second ? first < second : graph.precedes(a, b);
  }

  /// The length as a reader sees it: a long number counts for several names.
  double size(const cost& c) const {
    return roots == grouping::shortest ? c.leaves + std::floor(c.bits / 32) : canonical_size(c);
  }

  /// Compared from left to right.
  std::array<double, 9> key(const cost& c) const {
    const bool shortest = roots == grouping::shortest;
    return {rational_denominators ? c.denominators : 0,
            static_cast<double>(c.depth),
            size(c),
            shortest ? c.inner_roots : 0,
            shortest ? c.radicands : 0,
            canonical_size(c),
            c.nesting,
            c.radicands,
            c.bits};
  }

 private:
  static double canonical_size(const cost& c) {
    return c.nesting + c.length + std::floor(c.bits / 12);
  }
};

inline constexpr objective shortest_form{};
inline constexpr objective canonical_form{grouping::split};

}  // namespace surd
