// The walk of denest and rationalize: which parts are taken together, and in which order.
#pragma once

#include "ginac/choose/candidate_selector.h"
#include "ginac/passes/radical_cache.h"

namespace surd {

class simplifier {
 public:
  simplifier(workspace& w, goal aim, radical_cache* cache = nullptr)
      : w_(w), graph_(w.graph), aim_(aim), cache_(cache), selector_(w, aim) {}

  /// A limit leaves a part as it is, except that goal::rationalize throws it for a denominator.
  node_id simplify(node_id top);

  /// Whether a step was given up.
  bool ran_out() const { return selector_.shares().failures() > 0; }
  /// The same, or the proof of a sign was.
  bool reached_limit() const { return ran_out() || w_.field.sign_cut_short; }
  /// How many nodes have been visited.
  std::size_t visits() const { return visits_; }

 private:
  using group = std::vector<node_id>;

  bool needs_work(node_id id) const;
  node_id round(node_id top);

  node_id constant(node_id top);
  bool denests_as_written(node_id id);
  node_id constant_given_children(node_id id);
  node_id constant_root(node_id id, node_id rebuilt);

  node_id prepare(node_id id);
  node_id finished(node_id id);
  node_id with_related_calls(node_id id);
  node_id with_floats_as_symbols(node_id root);

  node_id settle(node_id top);
  node_id whole(node_id id);
  bool is_decisive(node_id id);
  bool is_better(node_id candidate, node_id current);
  node_id by_classes(node_id sum, const node_table<node_id>& best, int levels);
  node_id rebuilt(node_id id, group children);
  node_id rebuilt(node_id id, const node_table<node_id>& best);
  portion share_of(node_id id) const {
    return id == top_ && graph_[id].is_root ? portion::all : portion::half;
  }

  workspace& w_;
  expression_graph& graph_;
  goal aim_;
  radical_cache* cache_;
  candidate_selector selector_;
  node_id top_ = 0;
  node_table<node_id> constants_;  ///< The best spellings of constants, which outlast a round.
  node_table<node_id> solved_;     ///< The same after the last resort.
  node_table<bool> denested_;
  node_table<node_id> prepared_;  ///< Nodes with their constants and calls at their best.
  node_table<node_id> wholes_;
  node_table<node_id> settled_;
  node_table<node_id> related_;
  std::size_t visits_ = 0;
};

}  // namespace surd
