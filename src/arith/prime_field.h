// The field with l elements, with logarithms to the base of its least primitive root.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "arith/budget.h"
#include "arith/integer.h"

namespace surd {

class prime_field {
 public:
  /// The field of the least odd prime l > after with l = 1 modulo `step` that is `wanted`. The
  /// field that `wanted` sees may have no logarithms yet.
  static prime_field next(ulong after, ulong step, budget& limit,
                          const std::function<bool(const prime_field&)>& wanted = {});

  ulong size() const { return size_; }
  /// a must be reduced and not zero.
  ulong log(ulong a) const;
  ulong exp(ulong k) const;
  /// a must be reduced. A power of 0 is 0.
  ulong power(ulong a, ulong k) const;
  /// The norm of sum(a[j] t^j) from F[t]/(t^n - exp(1)), where n is a's length.
  ulong norm(std::span<const ulong> a) const;
  /// The work of one log or exp.
  work log_work() const;
  work power_work() const { return table_ != nullptr ? 30 : 150; }

 private:
  struct table;
  struct logarithms;
  prime_field(ulong size, const table* known) : size_(size), table_(known) {}

  ulong size_;
  const table* table_;
  std::shared_ptr<const logarithms> logarithms_;  ///< For the fields without a table.
};

/// A linear system over the field with p elements that grows by one equation at a time.
class modular_system {
 public:
  enum class effect { new_pivot, redundant, inconsistent };

  modular_system(ulong p, std::size_t unknowns) : p_(p), pivots_(unknowns) {}
  /// The coefficients, then the right-hand side.
  effect add(std::vector<ulong> equation);
  /// The solution whose free unknowns are zero.
  std::vector<ulong> solution() const;
  bool is_free(std::size_t unknown) const { return pivots_[unknown].empty(); }
  /// The solution of a homogeneous system in which this free unknown is 1 and the others are zero.
  /// It involves no later unknown.
  std::vector<ulong> solution_for(std::size_t unknown) const;

 private:
  std::vector<ulong> completed(std::vector<ulong> x) const;

  ulong p_;
  std::vector<std::vector<ulong>> pivots_;
};

}  // namespace surd
