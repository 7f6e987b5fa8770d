// What a pass remembers between calls. Only finished answers enter it, so an exception in the
// middle of a call leaves it right.
#pragma once

#include <ginac/ginac.h>

#include <unordered_map>

#include "ginac/convert/workspace.h"

namespace surd {

class radical_cache {
 public:
  static constexpr std::size_t capacity = 4096;

  /// GiNaC's hashes repeat along a long chain of roots, which would make look-ups slow.
  static bool admits(const node& n) { return n.is_root && n.exact && n.size.depth <= 12; }

  /// The answer for a node that the cache admits: from memory, or else from `solve`.
  template <class Solve>
  node_id answer(workspace& w, node_id id, Solve solve) {
    const node& radical = w.graph[id];
    const auto known = answers_.find(radical.expression);
    if (known == answers_.end()) {
      const node_id solved = solve(id);
      store(radical.expression, w.graph[solved].expression);
      return solved;
    }
    if (!known->second.is_equal(radical.expression)) return w.graph.insert(known->second);
    if (!radical.has_symbol) w.values.trust(id);
    return id;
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
