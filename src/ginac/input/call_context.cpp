// Sets up the budget, and a workspace with its assumptions.
#include "ginac/input/call_context.h"

#include "ginac/input/assumptions.h"

namespace surd {

call_context::call_context(const settings& given, work fallback)
    : options(given),
      limit(given.budget ? static_cast<work>(*given.budget) : fallback, given.deadline,
            given.interrupt) {
  if (!given.budget) limit.reserve = default_reserve;
  if (given.charges_until_fault != nullptr) limit.fail_at_zero(given.charges_until_fault);
}

workspace& call_context::current() {
  if (!is_ready_) {
    read_assumptions(workspace_.emplace(options, branch::principal, limit, graph));
    is_ready_ = true;
  }
  return *workspace_;
}

workspace& call_context::fresh() {
  if (std::exchange(is_used_, true)) is_ready_ = false;
  return current();
}

}  // namespace surd
