// The rewrites of denest and rationalize. Each takes a node whose children are already simplified,
// and returns a cheaper node of the same value, or the node itself. They are defined in
// powers.cpp, products.cpp and sums.cpp.
#pragma once

#include <optional>
#include <unordered_set>

#include "ginac/convert/workspace.h"
#include "ginac/convert/writer.h"

namespace surd {

enum class goal { denest, rationalize };

class rewriter {
 public:
  rewriter(workspace& w, goal aim);

  node_id improve(node_id id);
  /// For a sum or product with an operand that has just lost its radicals, and may now cancel.
  node_id merge_plain_operands(node_id id);
  /// From the value alone, whatever the children are.
  node_id improve_whole(node_id id);

  /// Whether an expansion was abandoned for its cost.
  bool cut_short() const { return cut_short_; }

 private:
  using group = std::vector<node_id>;

  node_id improve_power(node_id id);
  node_id improve_product(node_id id);
  node_id improve_sum(node_id id);

  std::optional<node_id> with_factors_pulled_out(const node& root);
  std::optional<node_id> reduced_surd(const node& root);

  std::vector<group> related_factors(const node& product);
  std::optional<node_id> with_related_terms_merged(const node& sum, const group& terms);
  std::vector<group> like_terms(const node& sum, group terms);
  /// The members' sum or product, if it has a cheaper spelling than they have.
  std::optional<node_id> combined(node::kind operation, const group& members);

  /// A cheaper spelling of `current`, whose simplified value is given.
  std::optional<node_id> respelled(node_id current, const quotient& value);
  bool is_gain(node_id candidate, node_id current) const;

  /// Runs an expansion that is unlikely to pay, on a small share of the budget. True if it
  /// finished.
  bool speculate(const std::function<void()>& expand);
  bool is_affordable(node_id id);

  workspace& w_;
  context& c_;
  expression_graph& graph_;
  goal aim_;
  style style_;
  writer writer_;
  std::unordered_set<node_id> unaffordable_;
  bool cut_short_ = false;
};

}  // namespace surd
