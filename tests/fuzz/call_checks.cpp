// Runs the public functions on a planted case, and compares values at its points.
#include "fuzz/call_checks.h"

#include <cln/float.h>

#include <algorithm>
#include <iostream>

#include "fuzz/calls.h"
#include "fuzz/operations.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

/// Enough to prove every planted identity.
constexpr std::uint64_t call_budget = 200000000;

bool has_symbolic_root(const ex& e) {
  return any_part(e, [](const ex& part) {
    return is_a<power>(part) && is_rational_number(part.op(1)) &&
           !part.op(1).info(info_flags::integer) &&
           any_part(part.op(0), [](const ex& leaf) { return is_a<symbol>(leaf); });
  });
}

/// An exponent such as (1+sqrt(2))^2-sqrt(8) can turn out to be a fraction, and the power a root.
bool may_hide_root(const ex& e) {
  return any_part(e, [](const ex& part) {
    return is_a<power>(part) && !is_a<numeric>(part.op(1)) &&
           is_rational_number(part.op(1).expand());
  });
}

/// 0^u has no value where u is negative, so it is part of no identity.
bool has_power_of_zero(const ex& e) {
  return any_part(e, [](const ex& part) { return is_a<power>(part) && part.op(0).is_zero(); });
}

class call_examination {
 public:
  call_examination(std::uint64_t seed, tally& counts)
      : seed_(seed),
        case_(make_planted_case(seed)),
        options_(options_of(case_).budget(call_budget)),
        counts_(counts) {
    std::erase_if(case_.points, [&](const point& at) {
      return !is_defined(lst{case_.input, case_.left, case_.right}, at);
    });
  }

  void run() {
    if (case_.points.empty()) return void(++counts_.events["calls:pole"]);
    check_rewriting(denesting, true);
    // Without a root of symbols, radcan has no formal choice.
    check_rewriting(canonical_form, !has_symbolic_root(case_.input));
    check_zero();
    check_sign();
    if (seed_ % 4 == 0) check_rank();
  }

 private:
  outcome run(const operation& f, const ex& e) const {
    return attempt([&] { return f.apply(e, options_); });
  }

  void expect(bool holds, const std::string& name, const std::string& kind, const ex& argument,
              const std::string& result) {
    if (holds) return;
    ++counts_.failures["calls:" + name + ":" + kind];
    std::cout << seed_ << "\tcalls:" << name << ':' << kind << '\t'
              << call_text(name, argument, case_) << '\t' << result << std::endl;
  }

  bool agree(const ex& a, const ex& b, int bits = default_bits) const {
    return std::ranges::all_of(case_.points,
                               [&](const point& at) { return same_value(a, b, at, bits); });
  }

  bool answered(const std::string& name, const ex& argument, const outcome& result) {
    if (result.is == outcome::limit) ++counts_.events["calls:" + name + ":limit"];
    expect(result.is == outcome::answer || result.is == outcome::limit, name, "exception", argument,
           result.text());
    return result.is == outcome::answer;
  }

  /// radcan confirms a choice of signs for calls under roots only with the work that it has left.
  bool settles_with_full_budget(const operation& f) {
    if (&f != &canonical_form || !has_symbolic_root(case_.input)) return false;
    const radical_options ample = options_of(case_).budget(3000000000);
    const outcome once = attempt([&] { return f.apply(case_.input, ample); });
    ++counts_.events["calls:radcan:unsettled"];
    return once.is == outcome::answer &&
           attempt([&] { return f.apply(once.value, ample); }).canonical() == once.canonical();
  }

  void check_rewriting(const operation& f, bool keeps_value) {
    const ex& input = case_.input;
    const outcome first = run(f, input);
    if ((!keeps_value && first.is == outcome::pole) || !answered(f.name, input, first)) return;
    // cosh(4/x)^2-sinh(4/x)^2 cancels by 12,000 bits at the smallest x.
    expect(!keeps_value || agree(input, first.value) || agree(input, first.value, 8 * default_bits),
           f.name, "value", input, first.text());
    if (&f == &denesting) {
      expect(depth_of(first.value) <= depth_of(input) || may_hide_root(input), f.name, "depth",
             input, first.text());
      if (denest_report(input, options_).status == denest_status::limit_reached) return;
    }
    const outcome second = run(f, first.value);
    if (!answered(f.name, first.value, second)) return;
    expect(second.canonical() == first.canonical() || settles_with_full_budget(f), f.name,
           "idempotence", input, first.text() + " then " + second.text());
  }

  void check_zero() {
    const ex difference = case_.left - case_.right;
    const outcome zero = run(zero_decision, difference);
    if (!answered(zero_decision.name, difference, zero)) return;
    const bool equal = agree(case_.left, case_.right);
    // With symbols, the points may all miss the region where a trap is no identity.
    const bool always = equal && (case_.is_identity || case_.symbols.nops() == 0);
    const bool yes = zero.value.is_equal(1);
    expect(yes ? equal : !(always && zero.value.is_zero()), zero_decision.name, "value", difference,
           zero.text());
    // GiNaC may have changed a side while building it, as it does (1/u)^v.
    expect(yes || !(case_.is_identity && equal) || has_power_of_zero(difference),
           zero_decision.name, "missed", difference, zero.text());
    if (always) ++counts_.events[yes ? "calls:identity:proved" : "calls:identity:unknown"];
    if (!equal) ++counts_.events["calls:trap:avoided"];
  }

  void check_sign() {
    const outcome sign = run(sign_decision, case_.input);
    if (sign.is == outcome::refusal || !answered(sign_decision.name, case_.input, sign)) return;
    const value_kind claimed = sign.value.is_zero()     ? value_kind::zero
                               : sign.value.is_equal(1) ? value_kind::positive
                                                        : value_kind::negative;
    const auto holds = [&](const point& at) {
      return classify(case_.input, at) == claimed ||
             classify(case_.input, at, 12 * default_bits) == claimed;
    };
    expect(std::ranges::all_of(case_.points, holds), sign_decision.name, "value", case_.input,
           sign.text());
  }

  void check_rank() {
    const matrix m{{case_.left, 1}, {case_.right, 1}};
    const outcome rank = attempt([&] { return radical_rank(m, options_); });
    if (rank.is == outcome::refusal || !answered("radical_rank", m, rank)) return;
    const bool equal = agree(case_.left, case_.right);
    expect(rank.value.is_equal(1) ? equal : !(equal && case_.is_identity), "radical_rank", "value",
           m, rank.text());
  }

  std::uint64_t seed_;
  planted_case case_;
  radical_options options_;
  tally& counts_;
};

}  // namespace

void check_calls(std::uint64_t seed, tally& counts) {
  try {
    call_examination(seed, counts).run();
  } catch (const cln::floating_point_exception&) {
    ++counts.events["calls:too-large-to-evaluate"];
  } catch (const std::exception& e) {
    ++counts.failures["calls:unchecked"];
    std::cout << seed << "\tcalls:unchecked\t" << e.what() << std::endl;
  }
}

}  // namespace fuzz
