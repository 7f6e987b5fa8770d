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
  const auto is_polynomial = [](const node& n) {
    return n.has_sum && n.has_denominator &&
           (n.is == node::kind::power ? !n.is_root && n.exponent > fraction(0) : n.is_arithmetic());
  };
  std::vector<node_id> found;
  w_.graph.for_each_node(top, is_polynomial, [&](const node& n) {
    w_.limit.charge(50);
    if (n.has_sum && n.exponent && !n.is_root && *n.exponent < 0) found.push_back(n.id);
  });
  return found;
}

bool formal_zeros::proves_zero(node_id id, const std::function<bool()>& is_refuted) {
  if (exhausted_) return false;
  const std::vector<node_id> reciprocals = reciprocals_in(id);
  if (reciprocals.size() < fewest_reciprocals || is_refuted()) return false;
  exhausted_ = true;
  if (!ring_) ring_.emplace(w_);
  for (const node_id k : reciprocals) {
    if (!ring_->values.has_value(k)) ring_->values.treat_as_variable(k);
  }
  const bool zero = simplified(ring_->field, ring_->values.value(id)).num.is_zero();
  for (std::size_t i = 0; zero && i < reciprocals.size(); ++i) w_.values.value(reciprocals[i]);
  exhausted_ = false;
  return zero;
}

}  // namespace surd
