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

}  // namespace surd
