// denest's choices for one part, each on its share of the budget. A step that reaches a limit
// leaves its part as it is.
#pragma once

#include <functional>

#include "ginac/choose/candidate_selector.h"
#include "ginac/decide/zero_test.h"

namespace surd {

class part_chooser {
 public:
  part_chooser(workspace& w, product_reader& values, const objective& goal, node_id top)
      : w_(w), values_(values), selector_(w, values, goal, top), zeros_(w) {}

  /// A radical constant from its whole value. It may come out real at up to this depth.
  node_id constant_from_value(node_id id, int depth);
  /// Any other exact node from its whole value.
  node_id from_value(node_id id);
  /// The sum with each group of related terms from its value, where that beats the group's terms
  /// at their own best. The sum itself if no group gains.
  node_id by_groups(node_id sum, const std::function<node_id(node_id)>& best_of_term,
                    int levels = levels_of_groups);
  /// The node over these operands, unless GiNaC's evaluation of it would make it longer.
  node_id with_operands(node_id id, std::vector<node_id> operands);
  bool is_gain(node_id candidate, node_id current);

 private:
  /// A group of terms is divided once more, by the finer partition.
  static constexpr int levels_of_groups = 2;

  workspace& w_;
  product_reader& values_;
  candidate_selector selector_;
  zero_test zeros_;
  node_table<node_id> from_value_;
};

}  // namespace surd
