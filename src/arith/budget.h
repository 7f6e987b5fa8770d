// The work counter. Every costly step is charged from its operands' sizes before it runs, so the
// counter bounds time and memory and runs out at the same place on every machine.
#pragma once

#include <chrono>
#include <csignal>
#include <optional>
#include <stdexcept>

namespace surd {

/// Work is scaled so that a unit takes about a nanosecond. A double cannot overflow in estimates.
using work = double;

/// The message names the limit, and how to raise it if it can be raised.
struct limit_reached : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct interrupted : std::runtime_error {
  interrupted() : std::runtime_error("interrupted") {}
};

class budget {
 public:
  explicit budget(work total, std::optional<double> seconds = std::nullopt,
                  const volatile std::sig_atomic_t* interrupt = nullptr);

  /// Throws limit_reached, and charges nothing, if the step cannot be afforded.
  void charge(work cost) {
    if (!(spent_ + cost <= next_check_)) check(cost);
    spent_ += cost;
  }
  [[noreturn]] void exhausted() const;

  /// For tests: each charge lowers a positive countdown, and fails if that takes it to zero.
  void fail_at_zero(long* countdown) { countdown_ = countdown, next_check_ = -1; }
  /// Throws limit_reached if one object of this size would be too large.
  static void require_memory(double bytes);

  work total() const { return total_; }
  work spent() const { return spent_; }
  work remaining() const { return ceiling_ > spent_ ? ceiling_ - spent_ : 0; }

  /// While it lives, exactly `amount` more work is allowed.
  class allowance {
   public:
    allowance(budget& owner, work amount);
    allowance(const allowance&) = delete;
    allowance& operator=(const allowance&) = delete;
    ~allowance();

   private:
    budget& owner_;
    work outer_ceiling_;
  };

 private:
  void check(work cost);
  void set_ceiling(work ceiling);

  work total_;
  work ceiling_;
  work spent_ = 0;
  work next_check_ = -1;
  long* countdown_ = nullptr;
  std::optional<double> seconds_;
  std::chrono::steady_clock::time_point start_;
  const volatile std::sig_atomic_t* interrupt_;
};

/// Runs a step that may take only this much work, and returns whether it ended.
template <class Step>
bool within(budget& limit, work amount, Step step) {
  if (amount >= limit.remaining()) return step(), true;
  try {
    const budget::allowance share(limit, amount);
    return step(), true;
  } catch (const limit_reached&) {
    return false;
  }
}

/// The work of multiplying integers of these lengths in words.
work multiplication_work(double words, double other_words);
/// The work of a gcd, a division or a root on integers of this length in words.
work gcd_work(double words);

}  // namespace surd
