// Runs the public functions on a planted case, and compares values at its points.
#include "fuzz/planted_checks.h"

#include <cln/float.h>

#include <algorithm>
#include <iostream>

#include "fuzz/operations.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

/// Whether radcan may take a formal sign: a radicand holds a symbol that no integral binds.
bool has_formal_choice(const ex& e, const exset& bound = {}) {
  if (is_a<integral>(e)) {
    exset inner = bound;
    inner.insert(e.op(0));
    return has_formal_choice(e.op(1), bound) || has_formal_choice(e.op(2), bound) ||
           has_formal_choice(e.op(3), inner);
  }
  const auto is_free = [&](const ex& part) { return is_a<symbol>(part) && !bound.contains(part); };
  if (is_root(e)) return any_part(e, is_free);
  return std::any_of(e.begin(), e.end(), [&](const ex& u) { return has_formal_choice(u, bound); });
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

class planted_examination {
 public:
  planted_examination(const std::string& family, planted_case c, std::uint64_t seed, tally& counts)
      : prefix_(family + ":"),
        seed_(seed),
        case_(std::move(c)),
        options_(options_of(case_)),
        counts_(counts) {
    std::erase_if(case_.points, [&](const point& at) {
      return !is_defined(lst{case_.input, case_.left, case_.right}, at);
    });
  }

  void run() {
    if (case_.points.empty()) return void(++counts_.events[prefix_ + "pole"]);
    check_rewriting(denesting, true);
    check_rewriting(canonical_form, case_.formal_logs || !has_formal_choice(case_.input));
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
    ++counts_.failures[prefix_ + name + ":" + kind];
    std::cout << seed_ << '\t' << prefix_ << name << ':' << kind << '\t'
              << call_text(name, argument, case_) << '\t' << result << std::endl;
  }

  bool agree(const ex& a, const ex& b, int bits = default_bits) const {
    return std::ranges::all_of(case_.points,
                               [&](const point& at) { return same_value(a, b, at, bits); });
  }

  bool answered(const std::string& name, const ex& argument, const outcome& result) {
    if (result.is == outcome::limit) ++counts_.events[prefix_ + name + ":limit"];
    expect(result.is == outcome::answer || result.is == outcome::limit, name, "exception", argument,
           result.text());
    return result.is == outcome::answer;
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
    expect(second.canonical() == first.canonical() || settles_with_full_budget(f, case_, counts_),
           f.name, "idempotence", input, first.text() + " then " + second.text());
  }

  void check_zero() {
    const ex difference = case_.left - case_.right;
    const outcome zero = run(zero_decision, difference);
    if (!answered(zero_decision.name, difference, zero)) return;
    const bool yes = zero.value.is_equal(1);
    // With symbols, the points may all miss the region where a trap is no identity.
    const bool decidable = case_.is_identity || case_.symbols.nops() == 0;
    const bool equal = (yes || decidable) && agree(case_.left, case_.right);
    const bool always = equal && decidable;
    expect(yes ? equal : !(always && zero.value.is_zero()), zero_decision.name, "value", difference,
           zero.text());
    // GiNaC may have changed a side while building it, as it does (1/u)^v.
    expect(yes || !(case_.is_identity && case_.demands_proof && equal) ||
               has_power_of_zero(difference),
           zero_decision.name, "missed", difference, zero.text());
    if (always) ++counts_.events[prefix_ + (yes ? "identity:proved" : "identity:unknown")];
    if (!yes && !always) ++counts_.events[prefix_ + "trap:avoided"];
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
    const auto equal = [&] { return agree(case_.left, case_.right); };
    expect(rank.value.is_equal(1) ? equal() : !(case_.is_identity && equal()), "radical_rank",
           "value", m, rank.text());
  }

  std::string prefix_;
  std::uint64_t seed_;
  planted_case case_;
  radical_options options_;
  tally& counts_;
};

}  // namespace

void check_planted(const std::string& family, planted_case (*make)(std::uint64_t),
                   std::uint64_t seed, tally& counts) {
  try {
    planted_examination(family, make(seed), seed, counts).run();
  } catch (const cln::floating_point_exception&) {
    ++counts.events[family + ":too-large-to-evaluate"];
  } catch (const std::exception& e) {
    ++counts.failures[family + ":unchecked"];
    std::cout << seed << '\t' << family << ":unchecked\t" << e.what() << std::endl;
  }
}

}  // namespace fuzz
