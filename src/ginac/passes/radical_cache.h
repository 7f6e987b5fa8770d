// What a pass remembers between calls. Only finished answers enter it, so an exception in the
// middle of a call leaves it right.
#pragma once

#include <ginac/ginac.h>

#include <unordered_map>

#include "ginac/read/workspace.h"

namespace surd {

class radical_cache {
 public:
  static constexpr std::size_t capacity = 4096;

  /// GiNaC's hashes repeat along a long chain of roots, which would make look-ups slow. And it
  /// holds 0.5 equal to 1/2.
  static bool admits(const node& n) {
    return n.is_root && n.exact && !n.has_float && !n.has_symbol && n.cost.depth <= 12;
  }

  /// The remembered answer. A root that is its own answer needs no search from now on.
  std::optional<node_id> answer(workspace& w, node_id id) const {
    const node& radical = w.graph[id];
    const auto known = answers_.find(radical.expression);
    if (known == answers_.end()) return std::nullopt;
    if (!known->second.is_equal(radical.expression)) return w.graph.insert(known->second);
    w.values.mark_irreducible(id);
    return id;
  }

  /// The same, or else the answer of `solve`, which must throw if it cannot finish.
  template <class Solve>
  node_id answer(workspace& w, node_id id, Solve solve) {
    if (const auto known = answer(w, id)) return *known;
    const node_id solved = solve(id);
    store(w.graph[id].expression, w.graph[solved].expression);
    return solved;
  }

  /// A full cache starts again from nothing.
  void store(const GiNaC::ex& radical, const GiNaC::ex& answer) {
    if (answers_.size() == capacity) answers_.clear();
    answers_.emplace(radical, answer);
  }

  std::size_t size() const { return answers_.size(); }

 private:
  std::unordered_map<GiNaC::ex, GiNaC::ex> answers_;
};

}  // namespace surd
