// Shares a call's budget among its steps, so that one hard radical leaves work for the rest.
#pragma once

#include <algorithm>

#include "arith/budget.h"

namespace surd {

enum class portion {
  trial,  ///< For an expansion that may not pay.
  half,   ///< Of what remains.
  all
};

class rationing {
 public:
  explicit rationing(budget& limit) : limit_(limit) {}

  /// Whether the step finished within its portion.
  template <class Step>
  bool attempt(portion share, Step step) {
    try {
      const budget::allowance allowed(limit_, amount(share));
      step();
      return true;
    } catch (const limit_reached&) {
      ++failures_;
      return false;
    }
  }

  int failures() const { return failures_; }

 private:
  /// Every step may do this much work, enough for an easy radical, whatever the hard ones used.
  static constexpr work ration = 1e5;
  /// The rations end once this many steps have failed.
  static constexpr int most_failures = 2000;
  /// A trial gets a thirty-second of the budget, but enough for an everyday expression.
  static constexpr work least_trial = 3e7;

  work amount(portion share) const {
    work part = limit_.remaining() / (share == portion::all ? 1 : 2);
    if (share == portion::trial) part = std::min(part, std::max(least_trial, limit_.total() / 32));
    return std::max(part, failures_ < most_failures ? std::min(ration, limit_.total() / 16) : 0);
  }

  budget& limit_;
  int failures_ = 0;
};

}  // namespace surd
