// The radicands and sums that the user wrote. The field splits and normalizes them, and a result
// goes back to them wherever that is shorter: sqrt(2*x+2), not sqrt(2)*sqrt(x+1).
#pragma once

#include <map>
#include <unordered_set>

#include "ginac/read/product_reader.h"

namespace surd {

/// An expression whose powers may stand in a result.
struct power_base {
  node_id base;
  product_form value;      ///< Of the base, split.
  std::int64_t index = 1;  ///< Of the root that was taken of it.
  product_form root;       ///< value^(1/index).
};

class input_bases : private visitor<input_bases, bool> {
 public:
  input_bases(workspace& w, product_reader& values)
      : visitor(w.graph.nodes()), w_(w), values_(values) {}

  /// Adds the radicands under the node, and the sums that are factors beside radicals.
  void collect(node_id top) { (*this)(top); }

  /// The radicands whose roots have this atom as their deepest. No two are positive multiples.
  std::span<const power_base> roots_over(atom_id id) const { return entries(roots_, id); }
  /// The sums whose last factor this is.
  std::span<const power_base> sums_with(sum_id id) const { return entries(sums_, id); }
  /// Whether the radicand stands elsewhere in a better spelling.
  bool has_better_spelling(node_id radicand) const { return superseded_.contains(radicand); }

 private:
  using by_atom = std::map<atom_id, std::vector<power_base>>;
  static std::span<const power_base> entries(const by_atom& bases, atom_id key);

  friend visitor;
  static bool enters(const node& n) { return n.has_radical && !n.is_radical_constant(); }
  bool visit_root(const node& n);
  bool visit_power(const node& n) { return visit_product(n); }
  bool visit_product(const node& n);
  static bool visit_other(const node& /*n*/) { return true; }

  void add_root(const node& root);
  void add_sum(const node& sum);
  void insert(std::vector<power_base>& bases, power_base fresh);

  workspace& w_;
  product_reader& values_;
  by_atom roots_;
  by_atom sums_;
  std::unordered_set<node_id> superseded_;
};

/// Whether a is b times a positive rational.
bool are_proportional(const product_form& a, const product_form& b);

}  // namespace surd
