// Interns nodes, and describes each from its children.
#include "ginac/expr/expression_graph.h"

#include <algorithm>
#include <numeric>
#include <string_view>

#include "ginac/expr/classes.h"
#include "ginac/expr/excerpt.h"
#include "ginac/expr/fingerprint.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/operands.h"
#include "ginac/expr/unsafe_rules.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

/// One to one, since mix() is.
std::uint64_t hash_of_address(const ex& e) {
  return mix(reinterpret_cast<std::uintptr_t>(address_of(e)));
}

/// CLN leaves the square of I a complex number, with 0 as its imaginary part. So expand() can give
/// coefficients that GiNaC does not know to be real.
ex normalized(const ex& number) {
  const numeric& z = ex_to<numeric>(number);
  return !z.is_real() && z.imag().is_integer() && z.imag().is_zero() ? z.real() : number;
}

bool is_foreign(const ex& e, bool scalar_operand) {
  if (scalar_operand && is_a<function>(e)) {
    // return_type() follows first operands to the bottom, which is quadratic along a chain.
    const ex bare = function(ex_to<function>(e).get_serial(), exvector(e.nops())).hold();
    return bare.return_type() != return_types::commutative;
  }
  if (is_a<function>(e) || is_a<symbol>(e)) return e.return_type() != return_types::commutative;
  return is_a<lst>(e) || is_a<exprseq>(e) || is_a<matrix>(e) || is_a<relational>(e) ||
         is_a<pseries>(e) || is_a<idx>(e) || is_a<tensor>(e) ||
         e.return_type() != return_types::commutative;
}

/// Two symbols or functions can share a name, so the serial number follows it.
std::string head_of(const ex& e) {
  const auto named = [](const char* group, const std::string& name, unsigned serial) {
    const std::string digits = std::to_string(serial);
    return group + name + std::string(12 - digits.size(), ' ') + digits;
  };
  if (is_a<symbol>(e)) return named("0", ex_to<symbol>(e).get_name(), serial_of(ex_to<symbol>(e)));
  if (is_a<constant>(e)) return "1" + excerpt(e);
  if (!is_a<function>(e)) return std::string("3") + ex_to<basic>(e).class_name();
  std::string head = named("2", ex_to<function>(e).get_name(), ex_to<function>(e).get_serial());
  if (!is_a<fderivative>(e)) return head;
  for (const unsigned i : ex_to<fderivative>(e).derivatives()) head += "'" + std::to_string(i);
  return head;
}

node::kind kind_of(const ex& e, bool scalar_operand) {
  if (is_just<numeric>(e)) return node::kind::number;
  if (is_just<mul>(e)) return node::kind::product;
  if (is_just<add>(e)) return node::kind::sum;
  if (is_just<power>(e)) {
    const ex exponent = e.op(1);
    if (is_just<numeric>(exponent) && ex_to<numeric>(exponent).is_rational()) {
      return node::kind::power;
    }
  }
  return is_foreign(e, scalar_operand) ? node::kind::foreign : node::kind::opaque;
}

}  // namespace

node_id expression_graph::insert(const ex& e) {
  struct frame {
    ex expression;
    bool shared;
    exvector operands;
    std::vector<node_id> children;
  };
  std::vector<frame, recycling<frame>> path;
  std::optional<node_id> finished;
  const auto enter = [&](const ex& part) {
    if (is_just<numeric>(part)) {
      finished = intern(normalized(part), node::kind::number, {});
      return;
    }
    // An operand that was built on demand has no owner but us, and will not be met again.
    const bool shared = path.empty() || address_of(part)->get_refcount() > 1;
    if (shared) finished = by_address_.find(hash_of_address(part), [](node_id) { return true; });
    if (finished) return;
    frame next{part, shared, operands_of(part), {}};
    next.children.reserve(next.operands.size());
    if (path.empty()) path.reserve(8);
    path.push_back(std::move(next));
  };
  for (enter(e); !path.empty();) {
    frame& top = path.back();
    if (finished) top.children.push_back(*std::exchange(finished, std::nullopt));
    if (top.children.size() < top.operands.size()) {
      enter(top.operands[top.children.size()]);
      continue;
    }
    finished = with_signs_outside(top.expression, std::move(top.children));
    if (top.shared) {
      by_address_.insert(hash_of_address(top.expression), *finished);
      anchors_.push_back(top.expression);
    }
    path.pop_back();
  }
  return finished.value();
}

std::optional<node_id> expression_graph::with_first_term_positive(node_id id) {
  const node& n = nodes_[id];
  if (n.is != node::kind::sum) return std::nullopt;
  const node& first = nodes_[n.children[0]];
  const node& lead = first.is == node::kind::product ? nodes_[first.children[0]] : first;
  if (lead.is != node::kind::number || lead.number().csgn() >= 0) return std::nullopt;
  if (!opposites_.contains(id)) {
    const node_id opposite = insert(-n.expression);
    opposites_.emplace(id, opposite);
  }
  return opposites_.at(id);
}

// GiNaC writes x*(a-b) as -x*(b-a) in some runs. Here the structural order picks the sign.
node_id expression_graph::with_signs_outside(const ex& e, std::vector<node_id> children) {
  const node::kind is = kind_of(e, !children.empty() && nodes_[children[0]].exact);
  if (is == node::kind::power && nodes_[children[1]].number().is_integer()) {
    const auto base = with_first_term_positive(children[0]);
    children[0] = base.value_or(children[0]);
    if (base && nodes_[children[1]].number().is_odd()) {
      return intern(e, node::kind::product, {insert(-1), intern(-e, is, std::move(children))});
    }
  }
  if (is != node::kind::product) return intern(e, is, std::move(children));
  bool negative = false;
  for (node_id& id : children) {
    const node& factor = nodes_[id];
    std::optional<node_id> opposite = with_first_term_positive(id);
    if (factor.is == node::kind::product) {
      opposite = factor.children[nodes_[factor.children[0]].is == node::kind::number ? 1 : 0];
    }
    negative ^= opposite.has_value();
    id = opposite.value_or(id);
  }
  if (negative) {
    // The coefficient comes last.
    numeric coefficient = -1;
    if (const node& last = nodes_[children.back()]; last.is == node::kind::number) {
      coefficient = -last.number();
      children.pop_back();
    }
    if (!coefficient.is_integer() || coefficient != 1) children.push_back(insert(coefficient));
  }
  return children.size() == 1 ? children[0] : intern(e, is, std::move(children));
}

node_id expression_graph::intern(const ex& e, node::kind is, std::vector<node_id> children) {
  if (is == node::kind::sum || is == node::kind::product) {
    std::ranges::sort(children, structural_order());
  }
  const bool number = is == node::kind::number;
  std::uint64_t key = number ? fingerprint_of_number(ex_to<numeric>(e)) : static_cast<unsigned>(is);
  for (const node_id id : children) key = mix(key) + id;
  if (!number && children.empty()) key = e.gethash();
  // Equal children settle the equality of arithmetic. For the rest they make is_equal() quick.
  const auto twin = by_structure_.find(mix(key), [&](node_id id) {
    const node& other = nodes_[id];
    if (other.is != is) return false;
    if (number) return other.number().is_equal(ex_to<numeric>(e));
    return (other.children == children || other.is_integral()) &&
           (other.is_arithmetic() || other.expression.is_equal(e));
  });
  if (twin) return *twin;
  const auto id = static_cast<node_id>(nodes_.size());
  node& n = nodes_.push_back({});
  n.id = id;
  n.expression = e;
  n.is = is;
  n.children = std::move(children);
  if (number) {
    n.exact = n.number().is_crational();
    n.has_float = !n.exact;
    n.has_imaginary = !n.number().is_real();
    n.cost = cost::of_number(n.number());
    n.fingerprint = key;
    if (const auto q = to_fraction(n.number())) n.first_number = q->approximation();
  } else {
    inherit_flags(n);
    is == node::kind::power ? measure_power(n) : measure_operation(n);
  }
  if (!n.is_arithmetic()) {
    n.head = static_cast<std::uint32_t>(heads_.size());
    heads_.push_back(head_of(e));
    if (n.is_integral()) n.children = limits_and_free_symbols(n);
    if (is_just<lst>(e) || is_just<matrix>(e)) sort_entries(n);
  }
  if (n.exact || (n.is_arithmetic() && !number)) by_structure_.insert(mix(key), id);
  return id;
}

std::vector<node_id> expression_graph::limits_and_free_symbols(const node& integral) const {
  std::vector<node_id> kept{integral.children[1], integral.children[2]};
  for_each_node(integral.children[3], [&](const node& n) {
    if (n.has_symbol && n.children.empty() && n.id != integral.children[0]) kept.push_back(n.id);
  });
  return kept;
}

/// No walk then depends on the order in which the entries were given.
void expression_graph::sort_entries(node& container) {
  const std::vector<node_id> entries = container.children;
  std::vector<std::uint32_t> sorted(entries.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::stable_sort(sorted, structural_order(), [&](std::uint32_t i) { return entries[i]; });
  std::vector<std::uint32_t>& places = places_[container.id];
  places.resize(entries.size());
  for (std::uint32_t place = 0; place < sorted.size(); ++place) {
    container.children[place] = entries[sorted[place]];
    places[sorted[place]] = place;
  }
}

void expression_graph::inherit_flags(node& n) const {
  n.exact = n.is != node::kind::foreign;
  n.is_algebraic = n.is_arithmetic() || n.is_abs_or_conjugate();
  n.has_symbol = n.children.empty() && !is_a<constant>(n.expression);
  n.has_part_function = !n.is_arithmetic() && is_part_function(n.expression);
  n.has_call = n.is == node::kind::opaque && !n.children.empty() && !n.has_part_function;
  n.has_derivative = n.has_call && is_a<fderivative>(n.expression);
  n.has_integral = !n.is_arithmetic() && is_a<integral>(n.expression);
  for (const node_id id : n.children) {
    const node& child = nodes_[id];
    if (n.first_number == 0 && (n.is != node::kind::product || child.is != node::kind::number) &&
        n.is != node::kind::foreign) {
      n.first_number = child.first_number;
    }
    n.has_float |= child.has_float;
    n.has_derivative |= child.has_derivative;
    n.has_integral |= child.has_integral;
    n.has_call |= child.has_call;
    n.has_part_function |= child.has_part_function;
    n.exact = n.exact && (child.exact || !n.is_arithmetic());
    n.has_radical |= child.has_radical;
    n.has_symbol |= child.has_symbol;
    n.is_algebraic &= child.is_algebraic;
    n.has_sum |= n.is == node::kind::sum || child.has_sum;
    n.has_imaginary |= child.has_imaginary;
    n.has_negative_surd |= child.has_negative_surd;
    n.has_denominator |= n.is_arithmetic() && child.has_denominator;
  }
  n.unsafe_to_raise = is_unsafe_to_raise(*this, n);
}

void expression_graph::measure_power(node& n) const {
  const node& base = nodes_[n.children[0]];
  const node& exponent = nodes_[n.children[1]];
  n.exponent = to_fraction(exponent.number());
  n.is_root = !exponent.number().is_integer();
  n.cost = cost::of_power(base.cost, exponent.number(), n.has_radical);
  // sqrt(-2) is better written with I.
  if (n.is_root && base.is == node::kind::number && base.number().is_negative()) {
    n.has_negative_surd = true;
    n.cost.radicands += 1;
    if (base.number() == -1) n.cost.leaves -= 1;
  }
  n.has_radical |= n.is_root;
  n.has_denominator |= exponent.number().is_negative();
  // (a-b)^3 has the fingerprint of -(b-a)^3.
  const bool opposite =
      !n.is_root && base.is == node::kind::sum && magnitude(base.fingerprint) != base.fingerprint;
  n.fingerprint =
      scrambled(mix(opposite ? -base.fingerprint : base.fingerprint) + exponent.fingerprint);
  if (opposite && exponent.number().is_odd()) n.fingerprint = -n.fingerprint;
}

void expression_graph::measure_operation(node& n) const {
  if (n.is_arithmetic()) {
    n.fingerprint = n.is == node::kind::product ? 1 : 0;
  } else {
    n.cost = cost::of_name();
    if (n.is_power() || n.is == node::kind::foreign) n.cost.leaves = n.children.empty() ? 1 : 0;
    n.fingerprint = fingerprint_of_head(n.expression);
  }
  for (const node_id id : n.children) {
    const node& child = nodes_[id];
    if (n.is == node::kind::product) {
      n.cost.add_factor(child.is == node::kind::number ? cost::of_coefficient(child.number())
                                                       : child.cost);
      n.fingerprint *= child.fingerprint;
    } else {
      n.cost.add_term(child.cost);
      n.fingerprint = n.is == node::kind::sum ? n.fingerprint + child.fingerprint
                                              : scrambled(n.fingerprint + child.fingerprint);
    }
  }
  n.cost.exposed &= n.is_arithmetic() || n.is_algebraic;
}

}  // namespace surd
