// A sum that is zero over free variables is zero whatever they stand for.
#include "ginac/decide/formal_zeros.h"

#include "induction.h"

namespace surd {
namespace {

/// With fewer, the common denominator is cheap.
constexpr std::size_t fewest_reciprocals = 6;

}  // namespace

/// The negative powers of sums in the node's polynomial arithmetic.
std::vector<node_id> formal_zeros::reciprocals_in(node_id top) const {
  const auto is_polynomial = [&](node_id id) {
    const node& n = w_.graph[id];
    return n.is == node::kind::power ? !n.is_root && n.exponent > fraction(0) : n.is_arithmetic();
  };
  std::vector<node_id> found;
  w_.graph.for_each_node(
      top, [&](node_id id) { return w_.graph[id].has_sum && is_polynomial(id); },
      [&](node_id id) {
        w_.limit.charge(50);
        const node& n = w_.graph[id];
        if (n.has_sum && n.exponent && !n.is_root && *n.exponent < 0) found.push_back(id);
      });
  return found;
}

bool formal_zeros::proves_zero(node_id id) {
  if (exhausted_ || w_.graph[id].is != node::kind::sum) return false;
  const std::vector<node_id> reciprocals = reciprocals_in(id);
  if (reciprocals.size() < fewest_reciprocals) return false;
  try {
    const budget::allowance share(w_.limit, w_.limit.remaining() / 16);
    if (!ring_) ring_.emplace(w_);
    for (const node_id k : reciprocals) {
      if (!ring_->values.has_value(k)) ring_->values.treat_as_variable(k);
    }
    if (!simplified(ring_->field, ring_->values.value(id)).num.is_zero()) return false;
  } catch (const limit_reached&) {
    exhausted_ = true;
    return false;
  }
  for (const node_id k : reciprocals) w_.values.value(k);
  return true;
}

}  // namespace surd
