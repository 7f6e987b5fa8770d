// What one run of a pipeline has settled about constants, for the next run and for a pass's next
// call. It is all that they inherit, apart from the graph.
#pragma once

#include <unordered_set>

#include "ginac/passes/radical_cache.h"
#include "ginac/read/generators.h"
#include "ginac/read/workspace.h"

namespace surd {

class known_constants {
 public:
  explicit known_constants(radical_cache* cache = nullptr) : cache_(cache) {}

  bool has_cache() const { return cache_ != nullptr; }
  std::optional<node_id> best_of(node_id id) const {
    return best_.has(id) ? std::optional(best_[id]) : std::nullopt;
  }
  /// For a finished answer.
  void store(const expression_graph& graph, node_id id, node_id best);

  /// The generators without the roots that have other spellings, and with those marked that need
  /// no search.
  generator_set unsolved(workspace& w, generator_set generators);
  /// Notes the nested roots that the reader has found not to denest.
  void note_irreducible(const workspace& w, const generator_set& generators,
                        const field_reader& values);

 private:
  radical_cache* cache_;
  node_table<node_id> best_;
  std::unordered_set<node_id> irreducible_;
  bool refusals_proved_ = true;  ///< Of those.
};

}  // namespace surd
