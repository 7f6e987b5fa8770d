// A claim about the whole domain is checked at every known point. A claim that some point exists
// can be refuted only on a finite domain, or by the library's own opposite claim.
#include "fuzz/domain_checks.h"

#include <algorithm>
#include <iostream>
#include <optional>
#include <string>

#include "fuzz/domain_cases.h"
#include "fuzz/operations.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

class domain_examination {
 public:
  domain_examination(std::uint64_t seed, tally& counts)
      : seed_(seed), case_(make_domain_case(seed)), counts_(counts) {}

  void run() {
    check_denest(case_.given.input);
    check_radcan(case_.given.input);
    check_sign(case_.given.input);
    check_zero(case_.doubtful_zero);
  }

 private:
  void expect(bool holds, const std::string& name, const std::string& kind, const ex& e,
              const std::string& result) {
    if (holds) return;
    ++counts_.failures["domain:" + name + ":" + kind];
    std::cout << seed_ << "\tdomain:" << name << ':' << kind << '\t'
              << call_text(name, e, case_.given) << '\t' << result << std::endl;
  }

  /// The domain has a point and e has a value there, so an error or a pole is a failure.
  std::optional<ex> answer(const std::string& name, const ex& e, const outcome& result) {
    if (result.is == outcome::answer) return result.value;
    if (result.is == outcome::limit) ++counts_.events["domain:" + name + ":limit"];
    expect(result.is == outcome::limit || result.is == outcome::refusal, name, "exception", e,
           result.text());
    return std::nullopt;
  }
  std::optional<ex> answer(const operation& f, const ex& e) {
    return answer(f.name, e, attempt(f, e, case_.given));
  }

  template <class Holds>
  bool everywhere(Holds holds) const {
    return std::ranges::all_of(case_.given.points, holds);
  }
  bool is_everywhere(const ex& e, value_kind kind) const {
    return everywhere([&](const point& at) { return classify(e, at) == kind; });
  }

  std::optional<ex> check_denest(const ex& e) {
    const auto result = answer(denesting, e);
    if (!result) return result;
    if (!result->is_equal(e)) ++counts_.events["domain:denest:changed"];
    expect(everywhere([&](const point& at) { return same_value(e, *result, at); }), denesting.name,
           "value", e, to_text(*result));
    return result;
  }

  /// The formal signs all hold at one point of the domain, and a proved sign always wins.
  void check_radcan(const ex& e) {
    const auto result = answer(canonical_form, e);
    if (!result) return;
    const bool right_somewhere =
        !everywhere([&](const point& at) { return !same_value(e, *result, at); });
    if (right_somewhere) return;
    expect(!case_.is_finite, canonical_form.name, "value", e, to_text(*result));
    // The difference may vanish where we have no point, but it must not provably lack a zero.
    const outcome sign = attempt(sign_decision, e - *result, case_.given);
    expect(sign.is != outcome::answer || sign.value.is_zero(), canonical_form.name, "value", e,
           to_text(*result));
  }

  void check_sign(const ex& e) {
    const auto sign = answer(sign_decision, e);
    if (!sign) return;
    ++counts_.events["domain:sign:decided"];
    const value_kind kind = sign->is_zero()     ? value_kind::zero
                            : sign->is_equal(1) ? value_kind::positive
                                                : value_kind::negative;
    expect(is_everywhere(e, kind), sign_decision.name, "value", e, to_text(*sign));
  }

  void check_zero(const ex& e) {
    const radical_options options = options_of(case_.given);
    radical_answer zero = radical_answer::unknown;
    answer(zero_decision.name, e, attempt([&] { return zero = radical_is_zero(e, options), 0; }));
    const auto rank = answer("radical_rank", e, attempt([&] {
                               return radical_rank(matrix{{e + 2, 2}, {1, 1}}, options);
                             }));
    const auto result = check_denest(e);
    check_sign(e);
    const bool seen_zero = is_everywhere(e, value_kind::zero);
    const bool denested = result && result->is_zero();
    const bool truly_zero = denested || (seen_zero && case_.is_finite);
    if (zero == radical_answer::yes) ++counts_.events["domain:zero:yes"];
    expect(zero != radical_answer::yes || seen_zero, zero_decision.name, "value", e, "yes");
    expect(zero != radical_answer::no || !truly_zero, zero_decision.name, "value", e, "no");
    expect(!rank || !rank->is_equal(1) || seen_zero, "radical_rank", "value", e, "1");
    expect(!rank || !rank->is_equal(2) || !(truly_zero || zero == radical_answer::yes),
           "radical_rank", "value", e, "2");
    if (denested) check_decided_zero(e);
  }

  /// What denest takes to 0 on the fuzzer's small budget is zero for the others at their default.
  void check_decided_zero(const ex& e) {
    const radical_options options = radical_options().assume(case_.given.assumptions);
    const outcome all = attempt([&] {
      return lst{radical_is_zero(e, options) == radical_answer::yes ? 0 : 1,
                 radical_sign(e, options), radical_rank(matrix{{e}}, options)};
    });
    expect(all.value.is_equal(lst{0, 0, 0}), zero_decision.name, "weak", e, all.text());
  }

  std::uint64_t seed_;
  domain_case case_;
  tally& counts_;
};

}  // namespace

void check_domain_case(std::uint64_t seed, tally& counts) {
  domain_examination(seed, counts).run();
}

}  // namespace fuzz
