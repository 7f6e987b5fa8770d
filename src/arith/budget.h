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

/// How much of the work a step may take, so that one hard problem leaves some for the rest.
enum class effort {
  glance,   ///< 1/256 of the total: for knowledge that few callers need.
  trial,    ///< 1/32 of the total: for an expansion or a search that may not pay.
  quarter,  ///< Of what remains, as are the next two.
  half,
  most  ///< 7/8: for a step on which the whole call hangs.
};

/// An effort, divided among so many steps of a kind.
struct share {
  share(effort whole, double steps = 1)  // NOLINT(google-explicit-constructor)
      : of(whole), among(steps) {}
  effort of;
  double among;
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

  /// Runs the step on a share of the work, and returns whether it ended. If not, the call's result
  /// may fall short, which `omission` records.
  template <class Step>
  bool try_with(share part, Step step) {
    std::optional<limit_reached> failure = run(amount(part), step);
    if (failure) omission = failure;
    return !failure;
  }
  /// The same for a step that promises nothing, such as a shortcut.
  template <class Step>
  bool try_optional(share part, Step step) {
    return !run(amount(part), step);
  }
  /// Runs a step that returns whether it has proved something, and gives that answer. While there
  /// is a reserve the step draws on that instead, and only if it fails. So every entry of a list
  /// can be proved zero, while the failures together are bounded.
  template <class Step>
  bool try_proof(share part, Step step) {
    bool proved = false;
    const auto attempt = [&] { proved = step(); };
    if (reserve <= 0) return try_optional(part, attempt) && proved;
    const work before = spent_;
    const bool ended = !run(reserve, attempt);
    const work used = spent_ - before;
    if (!proved) reserve = ended ? reserve - used : 0;
    spent_ = before;
    next_check_ = -1;
    return proved;
  }
  /// For try_proof(). A budget that the caller has set has none.
  work reserve = 0;
  /// The limit that last made a step give up.
  std::optional<limit_reached> omission;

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
  template <class Step>
  std::optional<limit_reached> run(work allowed_work, Step& step) {
    try {
      const allowance allowed(*this, allowed_work);
      step();
      return std::nullopt;
    } catch (const limit_reached& limit) {
      ++failures_;
      return limit;
    }
  }
  work amount(share part) const;
  void check(work cost);
  void set_ceiling(work ceiling);

  work total_;
  work ceiling_;
  work spent_ = 0;
  work next_check_ = -1;
  int failures_ = 0;
  long* countdown_ = nullptr;
  std::optional<double> seconds_;
  std::chrono::steady_clock::time_point start_;
  const volatile std::sig_atomic_t* interrupt_;
};

/// The work of multiplying integers of these lengths in words.
work multiplication_work(double words, double other_words);
/// The work of a gcd, a division or a root on integers of this length in words.
work gcd_work(double words);

}  // namespace surd
