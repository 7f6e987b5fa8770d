// The zero test. Its stages, the cheapest first:
//
//  1. A long polynomial in roots of unity is tested modulo one prime (cyclotomic_zeros.h).
//  2. A ball at a point of the domain shows that a node is not zero.
//  3. A large sum in symbols is put over one denominator, with no gcd (zero_numerators.h).
//  4. A sum of many fractions may cancel with its denominators taken for variables.
//  5. The relations among calls.
//  6. The normal form in the field, then its signs, and last its norm.
//
// Every function meets stage 1 as its argument is read. Those that take a sum's value anyway run
// stages 2 to 4 before it, and have stage 6 in that value.
#pragma once

#include <optional>

#include "ginac/decide/formal_zeros.h"
#include "ginac/read/workspace.h"

namespace surd {

/// Every answer is proved, and no answer means that none was. All throw division_by_zero.
class zero_test {
 public:
  explicit zero_test(workspace& w) : w_(w), formal_(w) {}

  /// Whether stage 4 proves the exact node zero. It takes a trial's share of the budget at most.
  bool is_evidently_zero(node_id id);
  /// Whether the exact node is zero on the whole domain. Throws limit_reached.
  std::optional<bool> is_zero(node_id id);
  /// The same for a simplified pivot, where false means that it is nonzero for generic values of
  /// the symbols. x + sqrt(x^2) is neither, and nor is x where x*y is zero.
  std::optional<bool> is_generically_zero(const quotient& x);

 private:
  bool has_witness(node_id id, int first, int last);
  std::optional<bool> by_normal_form(node_id id);
  std::optional<bool> by_normal_form(const element& given);
  bool is_over_independent_variables(const element& x) const;
  bool is_seen_nonzero(const element& x);

  workspace& w_;
  formal_zeros formal_;
};

}  // namespace surd
