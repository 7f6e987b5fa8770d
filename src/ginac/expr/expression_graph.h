// GiNaC expressions as a graph in which equal subexpressions are one node. Nothing here recurses,
// so depth is no danger. Unlike GiNaC's trees, it has the same order and signs in every run.
#pragma once

#include <ginac/ginac.h>

#include <cstdint>
#include <deque>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "arith/fraction.h"
#include "arith/recycler.h"
#include "ginac/expr/cost.h"
#include "ginac/expr/node_index.h"

namespace surd {

/// GiNaC's info() is exponential on shared subexpressions, so nothing longer is asked for free.
inline constexpr double longest_asked = 1000;

struct node {
  enum class kind {
    number,
    sum,
    product,
    power,   ///< With a rational exponent, which is its second child.
    opaque,  ///< A symbol, a constant, a function, or any other commuting scalar.
    foreign  ///< A list, a matrix, a relation, a series, an indexed or non-commuting object.
  };

  GiNaC::ex expression;  ///< It may differ from the children by a sign that GiNaC has moved.
  kind is = kind::opaque;
  /// Of an integral: its limits, and then the free symbols of its integrand. No walk enters the
  /// integrand, where the bound variable is another symbol than outside.
  std::vector<node_id> children;
  std::optional<fraction> exponent;  ///< Of a power, unless it is too large.
  bool is_root = false;

  bool exact = true;  ///< It has a value in a tower: no float or foreign object in its arithmetic.
  bool is_algebraic = true;  ///< Built of numbers by arithmetic, abs and conjugate.
  bool has_radical = false;
  bool has_part_function = false;  ///< For denest, these count as radicals.
  bool has_call = false;  ///< Any other function, or a power whose exponent is not rational.
  bool has_symbol = false;
  bool has_sum = false;
  bool has_denominator = false;  ///< In its arithmetic.
  bool has_imaginary = false;
  bool has_negative_surd = false;  ///< A root of a negative number.
  bool has_float = false;
  bool has_derivative = false;  ///< Of an unknown function.
  bool has_integral = false;
  /// Its arithmetic holds something whose powers GiNaC evaluates to another value.
  bool unsafe_to_raise = false;
  surd::cost cost;
  std::uint64_t fingerprint = 0;  ///< See fingerprint.h.

  /// With any exponent.
  bool is_power() const {
    return is == kind::power ||
           (is == kind::opaque && GiNaC::is_exactly_a<GiNaC::power>(expression));
  }
  bool is_integral() const { return has_integral && GiNaC::is_a<GiNaC::integral>(expression); }
  /// GiNaC takes I*sqrt(2) for positive, and tells of f' what it knows of f.
  bool misleads_info() const { return has_imaginary || has_derivative; }
  bool is_abs_or_conjugate() const {
    return is_ex_the_function(expression, GiNaC::abs) ||
           is_ex_the_function(expression, GiNaC::conjugate_function);
  }
  /// Built of rationals, I and roots alone.
  bool is_radical_constant() const { return exact && is_algebraic && !has_part_function; }
  bool is_arithmetic() const { return is < kind::opaque; }
  const GiNaC::numeric& number() const { return GiNaC::ex_to<GiNaC::numeric>(expression); }
};

class expression_graph {
 public:
  node_id insert(const GiNaC::ex& e);
  const node& operator[](node_id id) const { return nodes_[id]; }
  std::size_t size() const { return nodes_.size(); }
  GiNaC::exvector expressions(const std::vector<node_id>& ids) const;

  /// Whether no foreign object stands in the node's arithmetic.
  bool is_scalar(node_id top) const;
  /// The power that the node is, up to a numeric factor.
  const node* lone_power(node_id id) const;
  /// The numeric factor of a product, and otherwise 1.
  GiNaC::numeric coefficient(node_id id) const;

  /// The heads, by fingerprint, of the nodes that GiNaC has evaluated by rules that we do not know.
  std::unordered_set<std::uint64_t> evaluated_heads;

  /// Calls `visit` on each node from `top` down that is not yet `done`, children first. The
  /// children of a node are entered only if it is `open`. A visit must leave its node done.
  template <class Done, class Open, class Visit>
  void bottom_up(node_id top, Done done, Open open, Visit visit) const {
    if (done(top)) return;
    using step = std::pair<node_id, std::uint32_t>;
    std::vector<step, recycling<step>> path;
    path.reserve(8);
    path.emplace_back(top, 0);
    while (!path.empty()) {
      const auto [id, next] = path.back();
      if (next == nodes_[id].children.size() || !open(id)) {
        path.pop_back();
        visit(id);
        continue;
      }
      ++path.back().second;
      if (const node_id child = nodes_[id].children[next]; !done(child)) {
        path.emplace_back(child, 0);
      }
    }
  }
  template <class Done, class Visit>
  void bottom_up(node_id top, Done done, Visit visit) const {
    bottom_up(top, done, always, visit);
  }

  /// The same for a visit that records nothing: each node has one.
  template <class Open, class Visit>
  void for_each_node(node_id top, Open open, Visit visit) const {
    std::unordered_set<node_id> seen;
    bottom_up(
        top, [&](node_id id) { return seen.contains(id); }, open,
        [&](node_id id) {
          seen.insert(id);
          visit(id);
        });
  }
  template <class Visit>
  void for_each_node(node_id top, Visit visit) const {
    for_each_node(top, always, visit);
  }
  template <class Predicate>
  bool any_node(node_id top, Predicate holds) const {
    bool found = false;
    for_each_node(top, [&](node_id id) { found = found || holds(id); });
    return found;
  }

 private:
  static constexpr auto always = [](node_id) { return true; };

  /// The opposite of a sum, if that is the sign in which it stands in products.
  std::optional<node_id> turned_over(node_id id);
  node_id with_signs_outside(const GiNaC::ex& e, std::vector<node_id> children);
  node_id intern(const GiNaC::ex& e, node::kind is, std::vector<node_id> children);
  void inherit_flags(node& n) const;
  void measure_power(node& n) const;
  void measure_operation(node& n) const;
  bool is_unsafe_to_raise(const node& n) const;
  std::vector<node_id> limits_and_free_symbols(const node& integral) const;

  std::deque<node> nodes_;
  node_index by_address_;
  /// Keeps those addresses alive. A node's own reference may move when GiNaC finds it a twin.
  GiNaC::exvector anchors_;
  node_index by_structure_;
  std::unordered_map<node_id, node_id> opposites_;
};

/// A value for each node, unset until it is assigned.
template <class T>
class node_table {
 public:
  bool has(node_id id) const { return id < places_.size() && places_[id] != 0; }
  /// References stay valid.
  const T& operator[](node_id id) const { return (*values_)[places_[id] - 1]; }
  void set(node_id id, T value) {
    if (id >= places_.size()) places_.resize(2 * id + 64);
    if (!values_) values_.emplace();
    values_->push_back(std::move(value));
    places_[id] = static_cast<std::uint32_t>(values_->size());
  }

 private:
  std::optional<std::deque<T>> values_;  ///< An empty deque allocates, and most tables stay empty.
  std::vector<std::uint32_t> places_;    ///< One past each node's place in values_, or 0.
};

}  // namespace surd
