// Gives values to logarithms and inverse functions. Each is a vector over a table of logarithms,
// and gets a variable only if it is outside the span of those before it and of the relations.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "function/logarithms.h"
#include "ginac/calls/function_rules.h"
#include "ginac/calls/vanishing_bases.h"

namespace surd {

/// log, an inverse function, or a symbolic power, which stands here for the logarithm of its base.
struct logarithmic_call {
  node_id id;
  std::vector<log_term> terms;
  element vector = {};
  quotient value = {};
};

class logarithm_reader {
 public:
  /// Each new variable becomes a generator of `basis`, whose rational multiples give roots.
  logarithm_reader(workspace& w, const function_rules& rules, const identities& ring,
                   exponential_basis& basis, vanishing_bases& bases);

  /// Sets the values of the calls of one level.
  void read(std::vector<logarithmic_call>& calls);
  /// A base whose logarithm divides the monomial, and that logarithm.
  std::optional<std::pair<node_id, monomial>> base_in(const monomial& m) const;
  /// Whether the variable is the logarithm of a base that may be zero. No call's value subtracts
  /// it.
  bool is_singular(atom_id variable) const { return singular_.contains(variable); }
  /// Whether the node holds such a logarithm, and so has no value where that base is zero.
  bool holds_singular(node_id top) const;
  node_id argument_of(atom_id logarithm) const { return arguments_.at(logarithm); }

 private:
  void offer_exponents();
  void name_factors(const std::set<std::size_t>& coordinates);
  bool keeps_value_at_zeros(const combination& members) const;
  quotient value_of(const logarithmic_call& call);
  void add_member(const element& vector, quotient value);
  element log_variable(node_id argument, const quotient& value);

  workspace& w_;
  context& c_;
  const function_rules& rules_;
  exponential_basis& basis_;
  vanishing_bases& bases_;
  quotient pi_;
  logarithm_table table_;
  rational_span span_;
  std::vector<quotient> member_values_;   ///< Of that span's members.
  std::map<atom_id, node_id> arguments_;  ///< For each variable that is a log.
  std::set<atom_id> singular_;
  std::size_t offered_ = 0;  ///< So many generators have been offered to the table.
  bool has_negative_base_ = false;
};

}  // namespace surd
