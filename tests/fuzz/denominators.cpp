#include "fuzz/denominators.h"

#include <algorithm>

#include "support/shape.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

constexpr long most_conjugates = 5000;

/// Turns the radicands, from the inside out, by whole turns about zero.
struct branch_change : map_function {
  std::map<ex, long, ex_is_less> turns;
  ex operator()(const ex& e) override {
    if (is_a<function>(e)) return e;
    const auto found = is_root(e) ? turns.find(e.op(0)) : turns.end();
    if (found == turns.end()) return e.map(*this);
    // GiNaC evaluates this factor only where it is 1, -1, I or -I, and does so rightly.
    return e.map(*this) * pow(ex(-1), 2 * found->second * e.op(1));
  }
};

/// Whether e vanishes for some choice of branches of its roots that are not of constants.
bool is_zero_divisor(const ex& e, const point& at) {
  root_indices roots = indices_of(e);
  std::erase_if(roots, [](const auto& root) { return is_radical_constant(root.first); });
  long conjugates = 1;
  for (const auto& [radicand, n] : roots) conjugates = std::min(conjugates * n, most_conjugates);
  for (long choice = 0; choice < conjugates; ++choice) {
    branch_change change;
    long digits = choice;
    for (const auto& [radicand, n] : roots) {
      change.turns[radicand] = digits % n;
      digits /= n;
    }
    try {
      const value_kind kind = classify(change(e), at);
      if (kind == value_kind::zero || kind == value_kind::undefined) return true;
    } catch (const pole_error&) {
      return true;
    }
  }
  return false;
}

/// GiNaC misjudges the sign of a complex argument, so such a call can be neither rebuilt nor raised
/// to a power. See "Where GiNaC's own rules interfere" in docs/branches.md.
bool meets_complex_sign_test(const ex& e, const ex& base, const point& at) {
  const auto holds = [](const ex& whole, const ex& part) {
    return any_part(whole, [&](const ex& inner) { return inner.is_equal(part); });
  };
  return any_part(e, [&](const ex& call) {
    const bool modulus = is_ex_the_function(call, abs);
    if (!modulus && !is_ex_the_function(call, conjugate_function)) return false;
    // A symbolic argument may be complex elsewhere, or gain an I as it is simplified.
    const bool complex =
        !is_radical_constant(call.op(0)) || (modulus && !is_real_throughout(call, at));
    const bool squared = modulus && depth_of(call) > 0 && holds(base, call);
    return complex && (squared || holds(call, base));
  });
}

}  // namespace

bool is_rationalized(const ex& e, const point& at) {
  return std::ranges::all_of(radical_denominators(e), [&](const ex& reciprocal) {
    const ex base = reciprocal.op(0);
    if (meets_complex_sign_test(e, base, at)) return true;
    if (is_radical_constant(base)) return false;
    return radical_denominators(pow(base, -1)).empty() || is_zero_divisor(base, at);
  });
}

}  // namespace fuzz
