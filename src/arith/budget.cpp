// The checks behind a charge, and the cost of GMP's arithmetic.
#include "arith/budget.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>

#include "arith/flint.h"
#include "arith/recycler.h"

namespace surd {
namespace {

constexpr work polling_interval = 1e5;
constexpr double least_seconds_per_unit = 2e-10;
constexpr double largest_object = 128 << 20;
/// Enough for an easy radical. Every step gets this much, whatever the hard ones have used.
constexpr work least_share = 1e5;
/// After this many failures no step does, which bounds the waste at 2000 * 1e5 units.
constexpr int most_failures = 2000;
/// Enough for an everyday sign, and for an everyday expression, in a small budget too.
constexpr work least_glance = 1e6;
constexpr work least_trial = 3e7;

/// FLINT keeps caches for each thread until it is told to free them there, and so do we.
struct thread_cleanup {
  thread_cleanup() { spare_blocks.open(); }
  ~thread_cleanup() {
    spare_blocks.close();
    flint_cleanup();
  }
};

/// A destructor may call us after the clean-up, and must not reach the dead object's definition.
/// Such a call finds the recycler closed, and FLINT sets its caches up again.
void clean_up_at_thread_exit() {
  static constinit thread_local bool arranged = false;
  if (std::exchange(arranged, true)) return;
  static thread_local const thread_cleanup cleanup;
}

double seconds_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

[[noreturn]] void stop_for_deadline(const std::string& cause) {
  throw limit_reached(cause +
                      "; raise it with radical_options::deadline, or {deadline==SECONDS} in ginsh");
}

}  // namespace

budget::budget(work total, std::optional<double> seconds,
               const volatile std::sig_atomic_t* interrupt)
    : total_(total), ceiling_(total), seconds_(seconds), interrupt_(interrupt) {
  clean_up_at_thread_exit();
  if (seconds_) start_ = std::chrono::steady_clock::now();
}

void budget::require_memory(double bytes) {
  if (!(bytes <= largest_object)) {
    throw limit_reached("an intermediate result would pass the fixed limit of 128 MiB");
  }
}

void budget::exhausted() const {
  if (seconds_ && seconds_since(start_) >= *seconds_) stop_for_deadline("the deadline passed");
  throw limit_reached("the work budget of " +
                      std::to_string(static_cast<std::uint64_t>(std::min(total_, 1e19))) +
                      " is too small; raise it with radical_options::budget, or {budget==WORK} "
                      "in ginsh");
}

work budget::amount(share part) const {
  work whole = remaining() * (part.of == effort::most      ? 0.875
                              : part.of == effort::quarter ? 0.25
                                                           : 0.5);
  if (part.of == effort::glance) whole = std::min(whole, std::max(least_glance, total_ / 256));
  if (part.of == effort::trial) whole = std::min(whole, std::max(least_trial, total_ / 32));
  const work least = failures_ < most_failures ? std::min(least_share, total_ / 16) : 0;
  return std::max(whole / part.among, least);
}

void budget::check(work cost) {
  if (interrupt_ != nullptr && *interrupt_ != 0) throw interrupted();
  const bool counting = countdown_ != nullptr && *countdown_ > 0;
  if (!(spent_ + cost <= ceiling_) || (counting && --*countdown_ == 0)) exhausted();
  if (seconds_) {
    const double left = *seconds_ - seconds_since(start_);
    if (left <= 0) exhausted();
    // A step cannot be interrupted, so a long one that is sure to pass the deadline does not start.
    if (cost > polling_interval && cost * least_seconds_per_unit >= left) {
      stop_for_deadline("the next step is too long to finish before the deadline");
    }
  }
  next_check_ = counting ? -1 : std::min(ceiling_, spent_ + polling_interval);
}

void budget::set_ceiling(work ceiling) {
  ceiling_ = ceiling;
  next_check_ = std::min(next_check_, ceiling_);
}

budget::allowance::allowance(budget& owner, work amount)
    : owner_(owner), outer_ceiling_(owner.ceiling_) {
  owner_.set_ceiling(owner_.spent_ + amount);
}

budget::allowance::~allowance() { owner_.set_ceiling(outer_ceiling_); }

// GMP's schoolbook, Toom and FFT ranges, with square roots alone so that every machine agrees.
work multiplication_work(double words, double other_words) {
  const double shorter = std::min(words, other_words);
  const double per_word = std::min({shorter, 5 * std::sqrt(shorter), 500.0});
  return 10 + std::max(words, other_words) * per_word;
}

work gcd_work(double words) {
  return words <= 1 ? 30 : 300 * words + 10 * multiplication_work(words, words);
}

}  // namespace surd
