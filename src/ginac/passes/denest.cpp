// A round has three walks, none of them recursive.
//
//  1. Constants are short when expanded, so they go from the inside out.
//  2. Calls and containers get their best operands, also from the inside out.
//  3. Each largest arithmetic part between those is taken whole, from the outside in. Only if
//     that gains little do its parts get their turn, and the better of the two is kept.
//
// Rounds repeat until nothing changes.
#include "ginac/passes/denest.h"

#include "ginac/choose/by_minimal_polynomial.h"
#include "ginac/choose/floats.h"
#include "ginac/choose/related_calls.h"
#include "ginac/decide/node_signs.h"
#include "ginac/decide/verify.h"
#include "ginac/expr/balls.h"
#include "ginac/expr/rebuild.h"
#include "ginac/input/integrals.h"
#include "ginac/read/part_functions.h"

namespace surd {
namespace {

/// Every step lowers its node's cost, but GiNaC's evaluation of the parent could undo that.
constexpr int most_rounds = 16;
/// From this length on, a constant that looks rational is taken whole: its parts could swell it.
constexpr double long_constant = 200;
/// A class of terms is divided once more, by the finer partition.
constexpr int levels_of_classes = 2;

node_id best_in(const node_table<node_id>& best, node_id id) {
  return best.has(id) ? best[id] : id;
}

}  // namespace

bool simplifier::needs_work(node_id id) const {
  const node& n = graph_[id];
  return aim_ == goal::rationalize ? n.cost.denominators > 0 : n.has_radical || n.has_part_function;
}

node_id simplifier::simplify(node_id top) {
  const node_id input = top;
  const auto enter_integrands = [&] {
    top = with_integrands(w_, top, [&](workspace& inside, node_id integrand) {
      if (aim_ == goal::rationalize)
        inside.values.rationalize(field_reader::rationalizing::cheap_and_radicands);
      simplifier walk(inside, aim_);
      const node_id best = verified(inside, integrand, walk.simplify(integrand));
      w_.field.sign_cut_short |= walk.reached_limit();
      return best;
    });
  };
  if (needs_work(top)) selector_.shares().attempt(portion::half, enter_integrands);
  for (int k = 0; k < most_rounds && needs_work(top); ++k) {
    const std::size_t refinements = w_.field.refinements();
    const node_id before = std::exchange(top, round(top));
    if (w_.field.refinements() != refinements) {
      // A large radicand has been split, which the constants before it did not know.
      constants_ = {};
    } else if (top == before) {
      break;
    }
  }
  return aim_ == goal::rationalize || graph_[top].cost.may_replace(graph_[input].cost) ? top
                                                                                       : input;
}

node_id simplifier::round(node_id top) {
  top_ = top;
  if (graph_[top].is_radical_constant()) return constant(top);
  prepared_ = wholes_ = settled_ = {};
  selector_.begin(top);
  graph_.bottom_up(
      top, [&](node_id id) { return prepared_.has(id) || !needs_work(id); },
      [&](node_id id) { return !graph_[id].is_radical_constant(); },
      [&](node_id id) { prepared_.set(id, prepare(id)); });
  return finished(top);
}

node_id simplifier::rebuilt(node_id id, group children) {
  if (children == graph_[id].children) return id;
  if (aim_ == goal::rationalize) return rebuild(graph_, w_.limit, id, std::move(children));
  node_id built = id;
  selector_.shares().attempt(portion::half,
                             [&] { built = rebuild(graph_, w_.limit, id, std::move(children)); });
  return graph_[built].cost.may_replace(graph_[id].cost) ? built : id;
}

node_id simplifier::rebuilt(node_id id, const node_table<node_id>& best) {
  group children = graph_[id].children;
  for (node_id& k : children) k = best_in(best, k);
  return rebuilt(id, std::move(children));
}

node_id simplifier::constant(node_id top) {
  const node& n = graph_[top];
  if (aim_ != goal::rationalize && !constants_.has(top) && n.cost.depth > 1 &&
      n.cost.length >= long_constant) {
    bool rational = false;
    selector_.shares().attempt(portion::half, [&] {
      rational = evident_rational(enclose(graph_, w_.limit, top, 256)).has_value();
    });
    const node_id whole = rational ? selector_.of_constant(top, n.cost.depth, portion::half) : top;
    if (whole != top) return whole;
  }
  graph_.bottom_up(
      top, [&](node_id id) { return constants_.has(id) || !needs_work(id); },
      [&](node_id id) { return !denests_as_written(id); },
      [&](node_id id) { constants_.set(id, constant_given_children(id)); });
  const node_id best = best_in(constants_, top);
  // The writer's choice among real surds depends on the value alone, so it is final.
  if (n.is_root && n.cost.depth == 2 && graph_[best].cost.depth < 2 &&
      !graph_[best].has_imaginary) {
    constants_.set(best, best);
  }
  if (aim_ == goal::rationalize || graph_[best].cost.depth < least_solved_depth) return best;
  if (!solved_.has(best)) solved_.set(best, by_minimal_polynomial(w_, best));
  return solved_[best];
}

/// If a root of depth 2 denests, nothing of its radicand's spelling is left to improve.
bool simplifier::denests_as_written(node_id id) {
  const node& n = graph_[id];
  if (!n.is_root || n.cost.depth != 2 || aim_ == goal::rationalize) return false;
  if (!denested_.has(id)) {
    const auto known = cache_ != nullptr ? cache_->answer(w_, id) : std::nullopt;
    denested_.set(id,
                  known ? graph_[*known].cost.depth < 2 : selector_.is_shallower(id, share_of(id)));
  }
  return denested_[id];
}

node_id simplifier::constant_given_children(node_id id) {
  ++visits_;
  const node& n = graph_[id];
  const node_id parts = rebuilt(id, constants_);
  if (graph_[parts].cost.depth == 0 || !graph_[parts].is_radical_constant()) return parts;
  if (aim_ != goal::rationalize && !graph_[parts].has_radical) return parts;
  if (n.is_root) return constant_root(id, parts);
  const node_id whole = selector_.of_constant(parts, n.cost.depth, share_of(id));
  const auto is_compound = [&](node_id k) { return graph_[k].has_sum; };
  if (whole != parts || graph_[parts].is != node::kind::sum ||
      std::ranges::none_of(graph_[parts].children, is_compound)) {
    return whole;
  }
  return by_classes(parts, {}, levels_of_classes);
}

/// A root first sees its radicand as the user wrote it, since a shorter spelling can hide a power.
node_id simplifier::constant_root(node_id id, node_id rebuilt) {
  const int depth = graph_[id].cost.depth;
  const bool shallow = radical_cache::admits(graph_[id]);
  const bool cached = shallow && cache_ != nullptr;
  if (const auto known = cached ? cache_->answer(w_, id) : std::nullopt) return *known;
  node_id best = id;
  if (rebuilt != id && shallow && graph_[rebuilt].cost.depth == depth &&
      aim_ != goal::rationalize) {
    best = selector_.of_constant(id, depth, portion::half);
  }
  if (graph_[best].cost.depth == depth) {
    best = selector_.of_constant(rebuilt, depth, share_of(id));
  }
  if (cached && !reached_limit()) cache_->store(graph_[id].expression, graph_[best].expression);
  return best;
}

node_id simplifier::prepare(node_id id) {
  const node& n = graph_[id];
  if (n.is_radical_constant()) return constant(id);
  ++visits_;
  const bool operation = n.is == node::kind::sum || n.is == node::kind::product;
  const bool inner = n.exact && n.is_arithmetic();
  // The constants among symbols, and the exact operands among floats, count as one operand.
  group together;
  group children;
  for (const node_id k : n.children) {
    const node_id child = best_in(prepared_, k);
    const bool joins =
        operation && (inner ? graph_[child].is_radical_constant() : graph_[child].exact);
    (joins ? together : children).push_back(inner || joins ? child : finished(k));
  }
  if (aim_ != goal::rationalize && is_exact_part_function(graph_, n)) {
    node_id call = rebuilt(id, children);
    selector_.shares().attempt(portion::half, [&] { call = without_part_function(w_, call); });
    return call;
  }
  if (!operation) {
    return inner || !n.is_root ? rebuilt(id, children)
                               : with_floats_as_symbols(rebuilt(id, children));
  }
  const bool interact = std::ranges::count_if(together, [&](node_id k) {
                          return graph_[k].cost.depth > 0;
                        }) > (inner ? 1 : 0);
  if (const auto joined = interact ? join(graph_, n.is, together) : std::nullopt) {
    // A float times 2+I and then 2-I would keep an imaginary part of 0.0.
    if (const node_id best = settle(*joined);
        best != *joined || (!inner && graph_[best].is == node::kind::number)) {
      children.push_back(best);
      return rebuilt(id, std::move(children));
    }
  }
  return rebuilt(id, prepared_);
}

/// The best spelling of a largest arithmetic part, or of any other operand.
node_id simplifier::finished(node_id id) {
  const node_id prepared = best_in(prepared_, id);
  const node& n = graph_[prepared];
  if (!n.exact || (prepared == id && !needs_work(id))) return prepared;
  // What has just lost its radicals may still cancel.
  const node_id best = needs_work(prepared)                            ? settle(prepared)
                       : n.is_arithmetic() && !n.is_radical_constant() ? whole(prepared)
                                                                       : prepared;
  return aim_ == goal::rationalize || !graph_[best].has_call ? best : with_related_calls(best);
}

node_id simplifier::with_related_calls(node_id id) {
  if (related_.has(id)) return related_[id];
  group candidates;
  selector_.shares().attempt(portion::half,
                             [&] { candidates = spellings_by_function_relations(w_, id); });
  node_id best = id;
  for (const node_id k : candidates) {
    const node_id candidate = needs_work(k) ? settle(k) : k;
    // I*Pi/3 is a value, although log((-1)^(1/3)) is shorter.
    const node& n = graph_[candidate];
    const bool closed = !n.has_call && !n.has_radical && !n.has_symbol && graph_[best].has_call &&
                        n.cost.depth <= graph_[best].cost.depth &&
                        n.cost.may_replace(graph_[best].cost);
    if (closed || is_better(candidate, best)) best = candidate;
  }
  related_.set(id, best);
  return best;
}

node_id simplifier::with_floats_as_symbols(node_id root) {
  node_id best = root;
  if (aim_ == goal::rationalize || !graph_[root].is_root) return best;
  std::optional<float_symbols> exact;
  selector_.shares().attempt(portion::half, [&] { exact = float_symbols::of(w_, root); });
  if (!exact) return best;
  const node_id simpler = whole(exact->expression);
  if (graph_[simpler].cost.radicands >= graph_[exact->expression].cost.radicands) return best;
  selector_.shares().attempt(portion::half,
                             [&] { best = exact->restored(w_, simpler).value_or(root); });
  return best;
}

node_id simplifier::whole(node_id id) {
  if (!wholes_.has(id)) {
    const node& n = graph_[id];
    const bool has_value = n.is_arithmetic() || (is_exact_part_function(graph_, n) &&
                                                 (aim_ != goal::rationalize || !n.has_symbol));
    const node_id best = n.is_radical_constant() ? constant(id)
                         : has_value             ? selector_.of_whole(id, share_of(id))
                                                 : id;
    wholes_.set(id, best);
  }
  return wholes_[id];
}

/// Whether the parts of a node can be spared, because its whole is so much better.
bool simplifier::is_decisive(node_id id) {
  const node& n = graph_[id];
  if (!n.is_arithmetic() || n.is_radical_constant()) return true;
  if (aim_ == goal::rationalize) return false;
  return 2 * graph_[whole(id)].cost.leaves <= n.cost.leaves;
}

node_id simplifier::settle(node_id top) {
  graph_.bottom_up(
      top, [&](node_id id) { return settled_.has(id) || !needs_work(id); },
      [&](node_id id) { return !is_decisive(id); },
      [&](node_id id) {
        ++visits_;
        if (is_decisive(id)) return settled_.set(id, whole(id));
        node_id parts = rebuilt(id, settled_);
        if (aim_ == goal::rationalize) {
          return settled_.set(
              id, graph_[parts].exact && graph_[parts].cost.depth > 0 ? whole(parts) : parts);
        }
        if (graph_[id].is == node::kind::sum) {
          const node_id classes = by_classes(id, settled_, levels_of_classes);
          if (classes != id && (parts == id || is_better(classes, parts))) parts = classes;
        }
        settled_.set(id, parts == id || is_better(whole(id), parts) ? whole(id) : parts);
      });
  return best_in(settled_, top);
}

/// The sum with each class of its terms at its best, or the sum itself if no class gains.
node_id simplifier::by_classes(node_id sum, const node_table<node_id>& best, int levels) {
  group terms;
  bool gained = false;
  for (group& members : selector_.classes_of(sum)) {
    const bool worth = members.size() > 1 &&
                       std::ranges::any_of(members, [&](node_id k) { return needs_work(k); });
    const node_id given = worth ? join_terms(graph_, members) : sum;
    for (node_id& k : members) k = best_in(best, k);
    if (worth) {
      const node& n = graph_[given];
      node_id merged = n.is_radical_constant()
                           ? selector_.of_constant(given, n.cost.depth, portion::half)
                           : whole(given);
      if (merged == given && levels > 1 && members.size() > 2 && n.is == node::kind::sum) {
        merged = by_classes(given, best, levels - 1);
      }
      if (merged != given && is_better(merged, join_terms(graph_, members))) {
        members = {merged};
        gained = true;
      }
    }
    terms.insert(terms.end(), members.begin(), members.end());
  }
  return gained ? rebuilt(sum, std::move(terms)) : sum;
}

bool simplifier::is_better(node_id candidate, node_id current) {
  bool gain = false;
  selector_.shares().attempt(portion::half, [&] { gain = selector_.is_gain(candidate, current); });
  return gain;
}

}  // namespace surd
