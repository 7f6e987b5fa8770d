#include "fuzz/denominators.h"

#include <algorithm>

#include "support/shape.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

constexpr long most_conjugates = 5000;

bool is_function(const ex& e) { return is_a<function>(e); }

long index_of(const ex& root) { return ex_to<numeric>(root.op(1)).denom().to_long(); }

/// Multiplies some roots by roots of unity, from the inside out.
struct branch_change : map_function {
  exmap factors;

  ex operator()(const ex& e) override {
    const auto found = factors.find(e);
    return found == factors.end() ? e.map(*this) : e.map(*this) * found->second;
  }
};

/// Whether e vanishes for some choice of branches of its symbolic roots.
bool is_zero_divisor(const ex& e, const point& at) {
  exset roots;
  any_part(e, [&](const ex& part) {
    if (is_root(part) && !is_radical_constant(part)) roots.insert(part);
    return false;
  });
  long conjugates = 1;
  for (const ex& root : roots) conjugates = std::min(conjugates * index_of(root), most_conjugates);
  for (long choice = 0; choice < conjugates; ++choice) {
    branch_change change;
    long digits = choice;
    for (const ex& root : roots) {
      // GiNaC evaluates this factor only where it is 1, -1, I or -I, and does so rightly.
      change.factors[root] = pow(ex(-1), numeric(2 * (digits % index_of(root)), index_of(root)));
      digits /= index_of(root);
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

/// GiNaC misjudges the sign of a complex argument, so abs and conjugate may keep their own.
bool is_inside_sign_test(const ex& e, const ex& part) {
  return any_part(e, [&](const ex& call) {
    return (is_ex_the_function(call, abs) ||
            (is_ex_the_function(call, conjugate_function) && !is_radical_constant(call.op(0)))) &&
           any_part(call, [&](const ex& inner) { return inner.is_equal(part.op(0)); });
  });
}

}  // namespace

bool is_rationalized(const ex& e, const point& at) {
  return std::ranges::all_of(radical_denominators(e), [&](const ex& reciprocal) {
    const ex base = reciprocal.op(0);
    // No algebra takes a root out of a function.
    if (is_inside_sign_test(e, reciprocal) || any_part(base, is_function)) return true;
    if (is_radical_constant(base)) return false;
    return radical_denominators(pow(base, -1)).empty() || is_zero_divisor(base, at);
  });
}

}  // namespace fuzz
