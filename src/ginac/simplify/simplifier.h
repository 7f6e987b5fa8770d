// The walk of denest and rationalize: from the inside out, again and again, until nothing changes.
#pragma once

#include "ginac/simplify/radical_cache.h"
#include "ginac/simplify/rewriter.h"

namespace surd {

class simplifier {
 public:
  simplifier(workspace& w, goal aim, radical_cache* cache = nullptr)
      : w_(w), aim_(aim), rewriter_(w, aim), cache_(cache) {}

  /// For goal::denest a limit leaves a node as it is. For goal::rationalize it is thrown.
  node_id simplify(node_id top);

  bool reached_limit() const { return failures_ > 0 || rewriter_.cut_short(); }
  /// How many nodes have been visited.
  std::size_t visits() const { return visits_; }

 private:
  bool needs_work(node_id id) const;
  node_id best(node_id id) const { return best_.has(id) ? best_[id] : id; }
  void take_whole_if_rational(node_id id);
  void visit(node_id id, bool last);
  node_id improve(node_id id);

  workspace& w_;
  goal aim_;
  rewriter rewriter_;
  radical_cache* cache_;
  node_table<node_id> best_;
  int failures_ = 0;
  std::size_t visits_ = 0;
};

}  // namespace surd
