// Visits the nodes, each with its share of the budget.
#include "ginac/simplify/simplifier.h"

#include "ginac/convert/balls.h"
#include "ginac/convert/rebuild.h"

namespace surd {
namespace {

/// Every rewrite lowers its node's cost, but GiNaC's evaluation of the parent could undo that.
constexpr int most_rounds = 16;
/// Every node may do this much work, enough for an easy radical, whatever the hard ones have used.
constexpr work node_ration = 1e5;
/// The rations end once this many nodes have reached a limit.
constexpr int most_failures = 2000;
constexpr double long_constant = 200;

}  // namespace

bool simplifier::needs_work(node_id id) const {
  const node& n = w_.graph[id];
  return aim_ == goal::denest ? n.has_radical : n.size.denominators > 0;
}

/// Simplifying the parts of a long constant can swell it, so if it looks rational it is taken
/// whole.
void simplifier::take_whole_if_rational(node_id id) {
  const node& n = w_.graph[id];
  if (!n.exact || n.has_symbol || n.size.depth < 2 || n.size.length < long_constant) return;
  const budget::allowance share(w_.limit, w_.limit.remaining() / 2);
  try {
    if (!evident_rational(enclose(w_.graph, w_.limit, id, 256))) return;
    if (const node_id whole = rewriter_.improve_whole(id); whole != id) best_.set(id, whole);
  } catch (const limit_reached&) {
    ++failures_;
  }
}

node_id simplifier::simplify(node_id top) {
  if (aim_ == goal::denest) take_whole_if_rational(top);
  for (int round = 0; round < most_rounds; ++round) {
    const std::size_t refinements = w_.field.refinements();
    w_.graph.bottom_up(
        top, [&](node_id id) { return best_.has(id) || !needs_work(id); },
        [](node_id) { return true; }, [&](node_id id) { visit(id, id == top); });
    const bool changed = best(top) != top;
    top = best(top);
    if (w_.field.refinements() != refinements) {
      // A large radicand has been split, which the nodes before it did not know.
      best_ = {};
    } else if (!changed) {
      break;
    }
  }
  return top;
}

void simplifier::visit(node_id id, bool last) {
  ++visits_;
  std::vector<node_id> children = w_.graph[id].children;
  for (node_id& child : children) child = best(child);
  if (aim_ == goal::rationalize) {
    best_.set(id, improve(rebuild(w_.graph, w_.limit, id, children)));
    return;
  }
  // A hard radical leaves half of what remains to the rest of the expression.
  const work ration = failures_ < most_failures ? std::min(node_ration, w_.limit.total() / 16) : 0;
  const budget::allowance share(w_.limit, std::max(ration, w_.limit.remaining() / (last ? 1 : 2)));
  node_id rebuilt = id;
  try {
    rebuilt = rebuild(w_.graph, w_.limit, id, children);
    const bool freed = std::ranges::any_of(w_.graph[id].children, [&](node_id child) {
      const node& now = w_.graph[best(child)];
      return w_.graph[child].has_radical && !now.has_radical && now.has_symbol;
    });
    best_.set(id, improve(freed ? rewriter_.merge_plain_operands(rebuilt) : rebuilt));
  } catch (const limit_reached&) {
    ++failures_;
    const node& n = w_.graph[rebuilt];
    if (n.is == node::kind::power && n.exact && !w_.values.has_value(rebuilt)) {
      w_.values.give_up(rebuilt);
    }
    best_.set(id, rebuilt);
    best_.set(rebuilt, rebuilt);
  }
}

node_id simplifier::improve(node_id id) {
  if (best_.has(id)) return best_[id];
  const auto rewrite = [this](node_id k) { return rewriter_.improve(k); };
  const bool cached = cache_ != nullptr && radical_cache::admits(w_.graph[id]);
  return cached ? cache_->answer(w_, id, rewrite) : rewrite(id);
}

}  // namespace surd
