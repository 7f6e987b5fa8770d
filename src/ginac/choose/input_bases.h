// The radicands and sums that the user wrote. The ring splits and normalizes them, and a result
// goes back to them wherever that is shorter.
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

class input_bases {
 public:
  input_bases(workspace& w, rationing& shares, product_reader& values)
      : w_(w), shares_(shares), values_(values) {}

  /// Learns the radicands under the node, and the sums that are factors beside radicals.
  void learn(node_id top);
  void forget() { roots_.clear(), sums_.clear(), seen_.clear(), outranked_.clear(); }

  /// The radicands whose roots have this atom as their deepest. No two are positive multiples.
  const std::vector<power_base>& roots_over(atom_id id) const { return entries(roots_, id); }
  /// The sums whose last factor this is.
  const std::vector<power_base>& sums_with(sum_id id) const { return entries(sums_, id); }
  /// Whether the radicand stands elsewhere in a better spelling.
  bool is_outranked(node_id radicand) const { return outranked_.contains(radicand); }

 private:
  using by_atom = std::map<atom_id, std::vector<power_base>>;

  static const std::vector<power_base>& entries(const by_atom& words, atom_id key);
  void learn_root(const node& root);
  void learn_sum(node_id sum);
  void insert(std::vector<power_base>& words, power_base fresh);

  workspace& w_;
  rationing& shares_;
  product_reader& values_;
  by_atom roots_;
  by_atom sums_;
  std::unordered_set<node_id> seen_;
  std::unordered_set<node_id> outranked_;
};

/// The deepest root in m that is not of an integer, and the latest of those.
std::optional<atom_power> deepest_root(const tower& atoms, const monomial& m);

/// Whether a is the better spelling of a radicand.
bool outranks(const node& a, const node& b);

/// Whether a is b times a positive rational.
bool are_proportional(const product_form& a, const product_form& b);

}  // namespace surd
