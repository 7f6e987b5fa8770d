// A ball picks the sums that are worth a proof. Their roots and symbols are then read into the
// field, and their arithmetic into a packed ring.
#include "ginac/decide/zero_numerators.h"

#include <cmath>

#include "field/packed_ring.h"
#include "ginac/expr/balls.h"
#include "ginac/expr/rebuild.h"
#include "ginac/read/field_builder.h"
#include "ginac/read/points.h"
#include "induction.h"

namespace surd {
namespace {

/// With fewer, the value itself is cheap.
constexpr double fewest_leaves = 150;
constexpr slong screening_precision = 128;

bool may_hold_large_sum(const node& n) {
  return n.has_sum && n.has_radical && n.has_symbol && n.cost.leaves >= fewest_leaves;
}

/// Roots of unity have more relations than the packed ring knows.
bool is_large_sum(const node& n) {
  return n.is == node::kind::sum && n.exact && n.has_denominator && !n.has_negative_surd &&
         may_hold_large_sum(n);
}

/// A sum, a product or a whole power, unless it is a constant.
bool is_ring_operation(const node& n) {
  return n.is_arithmetic() && !n.is_root && !n.children.empty() && !n.is_radical_constant();
}

class packed_reader : public visitor<packed_reader, packed_ring::product> {
 public:
  /// A root's generator is its first power: D^(-3/2) is r^-3, and not r/D^2.
  packed_reader(const node_store& graph, packed_ring& ring, const node_table<quotient>& generators)
      : visitor(graph.nodes()), ring_(ring), generators_(generators) {}

 private:
  friend visitor;
  using product = packed_ring::product;

  static bool enters(const node& n) { return is_ring_operation(n); }
  product visit_sum(const node& n) { return ring_.add(of_operands(n)); }
  product visit_product(const node& n) {
    product x{1, {}, {}};
    for (const node_id id : n.children) x = ring_.multiply(x, (*this)[id]);
    return x;
  }
  product visit_power(const node& n) {
    return ring_.power((*this)[n.children[0]], n.small_exponent().num());
  }
  product visit_other(const node& n) {
    const quotient& x = generators_[n.id];
    const product first = ring_.multiply(ring_.of(x.num), ring_.power(ring_.of(x.den), -1));
    return n.is_root ? ring_.power(first, n.small_exponent().num()) : first;
  }

  packed_ring& ring_;
  const node_table<quotient>& generators_;
};

bool has_zero_numerator(workspace& w, node_id sum) {
  node_table<quotient> generators;
  std::vector<const element*> elements;
  w.graph.for_each_node(sum, is_ring_operation, [&](const node& n) {
    w.limit.charge(100);
    if (is_ring_operation(n)) return;
    const quotient& x = generators.set(
        n.id, n.is_root
                  ? power(w.field, w.values.value(n.children[0]), {1, n.small_exponent().den()})
                  : w.values.value(n.id));
    elements.insert(elements.end(), {&x.num, &x.den});
  });
  packed_ring ring(w.field.atoms, std::move(elements));
  return ring.vanishes(packed_reader(w.graph, ring, generators)(sum));
}

/// An unknown call is a variable in the proof, so any value will do for it.
ball any_value(const node& n, const ball_visitor& /*operands*/) {
  if (n.children.empty()) return ball::unknown(screening_precision);
  ball z(screening_precision);
  acb_set_d(z.raw(), 1 + std::ldexp(static_cast<double>(mix(n.fingerprint) >> 44), -20));
  return z;
}

}  // namespace

node_id without_zero_numerators(workspace& w, node_id top) {
  std::optional<ball_visitor> balls;
  // A finite ball also shows that no denominator is zero throughout.
  const auto seems_zero = [&](node_id sum) {
    if (!balls) {
      const auto point = point_of_domain(w, screening_precision, 0);
      balls.emplace(w.graph, w.limit, screening_precision, point.value_or(symbol_values()),
                    any_value);
    }
    return (*balls)(sum).is_finite() && !(*balls)(sum).excludes_zero();
  };
  std::unordered_set<node_id> zeros;
  const auto enters = [&](const node& n) { return may_hold_large_sum(n) && !zeros.contains(n.id); };
  const auto test_and_enter = [&](const node& n) {
    const auto prove = [&] {
      return seems_zero(n.id) && in_field_of(w, n.id, [&] { return has_zero_numerator(w, n.id); });
    };
    if (is_large_sum(n) && w.limit.try_proof(effort::quarter, prove)) zeros.insert(n.id);
    return enters(n);
  };
  w.graph.for_each_node(top, test_and_enter, [](const node&) {});
  if (zeros.empty()) return top;
  w.limit.try_proof(effort::half, [&] {
    top = rewritten(w.graph, w.limit, top, enters, [&](const node& given, node_id rebuilt) {
      return zeros.contains(given.id) ? w.graph.insert(0) : rebuilt;
    });
    return true;
  });
  return top;
}

}  // namespace surd
