#include "fuzz/checks.h"

#include <ginac-denest/denest.h>

#include <algorithm>
#include <functional>
#include <iostream>

#include "fuzz/cases.h"
#include "fuzz/denominators.h"
#include "fuzz/operations.h"
#include "fuzz/order_checks.h"
#include "support/length.h"
#include "support/random.h"
#include "support/shape.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

constexpr int careful_bits = 12 * default_bits;

bool is_exact_scalar(const ex& e) { return !is_container(e) && !has_float(e); }

/// Floats that cancel leave their rounding, which is small beside 1 but not beside 0.
bool agree(const ex& input, const ex& result, const point& at) {
  return same_value(input, result, at) ||
         (has_float(input) && same_value(input + 1, result + 1, at));
}

bool has_no_root_but_i_pi(const ex& e) {
  if (e.nops() == 0) return depth_of(e) == 0;
  const bool times_pi = is_a<mul>(e) && std::any_of(e.begin(), e.end(), [](const ex& factor) {
                          return factor.is_equal(Pi);
                        });
  return !is_root(e) && std::all_of(e.begin(), e.end(), [&](const ex& u) {
    return (times_pi && is_a<numeric>(u) && ex_to<numeric>(u).real().is_zero()) ||
           has_no_root_but_i_pi(u);
  });
}

class examination {
 public:
  examination(std::uint64_t seed, tally& counts)
      : seed_(seed), case_(make_case(seed)), input_(case_.input), counts_(counts) {
    if (case_.symbols.nops() > 0) twin_ = make_case(seed);
    std::erase_if(case_.points, [&](const point& at) { return !is_defined(input_, at); });
  }

  void run() {
    if (nesting_depth(input_) != depth_of(input_)) {
      fail("nesting_depth", "value", input_, std::to_string(nesting_depth(input_)));
    }
    if (case_.points.empty()) return check_pole();
    check_denest();
    check_radcan();
    check_rationalize();
    if (takes_turn(0)) check_passes();
    if (is_exact_scalar(input_)) {
      check_sign();
      check_zero();
      if (takes_turn(0)) check_coefficients();
    }
    if (takes_turn(2)) check_with_random_budget();
  }

 private:
  /// The checks that repeat a call are spread over the cases.
  bool takes_turn(unsigned turn) const { return seed_ % 4 == turn; }

  void fail(const std::string& name, const std::string& kind, const ex& argument,
            const std::string& result) {
    ++counts_.failures[name + ":" + kind];
    std::cout << seed_ << '\t' << name << ':' << kind << '\t' << call_text(name, argument, case_)
              << '\t' << result << std::endl;
  }

  void expect(bool holds, const operation& f, const std::string& kind, const ex& result) {
    if (!holds) fail(f.name, kind, input_, to_text(result));
  }

  /// The answer, if there is one. The argument has a value, so only a limit may be thrown.
  std::optional<ex> answer(const std::string& name, const ex& argument, const outcome& result) {
    if (result.is == outcome::answer) return result.value;
    if (result.is == outcome::limit) {
      ++counts_.events[name + ":limit"];
    } else {
      fail(name, "exception", argument, result.text());
    }
    return std::nullopt;
  }

  /// Applies f to the input, and to its twin over other symbols.
  outcome apply(const operation& f) {
    outcome result = attempt(f, input_, case_);
    // GiNaC may have built the twin as another tree.
    if (twin_ && (takes_turn(1) || takes_turn(2)) &&
        canonical_text(twin_->input) == canonical_text(input_)) {
      const outcome other = attempt(f, twin_->input, *twin_);
      if (other.canonical() != result.canonical()) {
        fail(f.name, "order", input_, result.text() + " or " + other.text());
      }
    }
    return result;
  }

  bool everywhere(const std::function<bool(const point&)>& holds) const {
    return std::ranges::all_of(case_.points, holds);
  }

  bool keeps_value(const ex& result) const {
    return everywhere([&](const point& at) { return agree(input_, result, at); });
  }

  /// With symbols, a rationalized denominator may vanish where the old one did not.
  bool keeps_value_where_defined(const ex& result, const point& at) const {
    return agree(input_, result, at) || (twin_ && !is_defined(result, at));
  }

  bool keeps_formal_value(const ex& result) const {
    const auto& at = case_.formal_point;
    return !at || !is_defined(input_, *at) || keeps_value_where_defined(result, *at);
  }

  bool is_everywhere(value_kind kind) const {
    return everywhere([&](const point& at) {
      return classify(input_, at) == kind || classify(input_, at, careful_bits) == kind;
    });
  }

  void check_depth_and_idempotence(const operation& f, const ex& result) {
    // In radcan the logarithm of a negative quantity gives up I*Pi, and I counts as a root.
    const bool excused =
        &f == &canonical_form && input_.has(log(wild())) && has_no_root_but_i_pi(result);
    expect(depth_of(result) <= depth_of(input_) || excused, f, "depth", result);
    const auto again = answer(f.name, result, attempt(f, result, case_));
    if (again && canonical_text(*again) != canonical_text(result) &&
        !settles_with_full_budget(f, case_, counts_)) {
      fail(f.name, "idempotence", input_, to_text(result) + " then " + to_text(*again));
    }
  }

  void check_pole() {
    ++counts_.events["pole"];
    for (const operation* f : {&denesting, &canonical_form, &rationalizing}) {
      const outcome result = attempt(*f, input_, case_);
      const bool missed = result.is == outcome::answer && is_radical_constant(input_) &&
                          (f != &denesting || denest_report(input_, options_of(case_)).status !=
                                                  denest_status::limit_reached);
      if (missed || result.is == outcome::error) fail(f->name, "pole", input_, result.text());
    }
  }

  std::optional<denest_result> report() {
    denest_result found{};
    const outcome tried =
        attempt([&] { return (found = denest_report(input_, options_of(case_))).result; });
    if (!answer(denesting.name, input_, tried)) return std::nullopt;
    bool consistent =
        found.depth_before == depth_of(input_) && found.depth_after == depth_of(found.result);
    if (takes_turn(1)) consistent = consistent && apply(denesting).canonical() == tried.canonical();
    if (!consistent) fail("denest_report", "value", input_, tried.text());
    return found;
  }

  void check_denest() {
    const auto found = report();
    if (!found) return;
    const ex& result = found->result;
    expect(keeps_value(result), denesting, "value", result);
    expect(is_no_longer(result, input_), denesting, "length", result);
    if (!twin_ && is_real_throughout(input_)) {
      expect(is_real_throughout(result), denesting, "not-real", result);
    }
    if (found->depth_after < found->depth_before) ++counts_.events["denest:shallower"];
    if (found->status == denest_status::limit_reached) {
      ++counts_.events["denest:limit"];
      expect(depth_of(result) <= depth_of(input_), denesting, "depth", result);
    } else {
      check_depth_and_idempotence(denesting, result);
    }
    if (!is_exact_scalar(input_)) return;
    if (takes_turn(3)) check_linear_algebra(result);
    if (result.is_equal(input_)) return;
    const ex difference = input_ - result;
    const auto zero =
        answer(zero_decision.name, difference, attempt(zero_decision, difference, case_));
    if (zero && zero->is_zero()) fail(zero_decision.name, "difference", difference, "no");
  }

  /// A pivot may be undecided only if it holds a symbol or a function.
  std::optional<ex> eliminated(const std::string& name, const std::function<ex()>& call) {
    const outcome tried = attempt(call);
    if (tried.is != outcome::refusal || is_radical_constant(input_)) {
      return answer(name, input_, tried);
    }
    ++counts_.events[name + ":undecided"];
    return std::nullopt;
  }

  /// Two spellings of one value make rows that are equal in disguise.
  void check_linear_algebra(const ex& same) {
    const radical_options options = options_of(case_);
    for (const int gap : {0, 1}) {
      const matrix m{{input_, 1}, {same + gap, 1}};
      const auto rank = eliminated("radical_rank", [&] { return radical_rank(m, options); });
      if (rank && !rank->is_equal(1 + gap)) fail("radical_rank", "value", m, to_text(*rank));
    }
    // u = 1 and v = the input.
    const symbol u("u");
    const symbol v("v");
    const lst system{input_ * u - v == 0, (same + 1) * u - v == 1};
    const auto solution = eliminated("radical_lsolve", [&] {
      return radical_lsolve(system, lst{u, v}, options);
    });
    if (solution &&
        (solution->nops() != 2 || solution->has(u == u) || solution->has(v == v) ||
         !everywhere([&](const point& at) { return same_value(solution->op(0).rhs(), 1, at); }) ||
         !keeps_value(solution->op(1).rhs()))) {
      fail("radical_lsolve", "value", system, to_text(*solution));
    }
  }

  void check_radcan() {
    const outcome tried = apply(canonical_form);
    // On the formal branch a denominator such as x-sqrt(x^2) is zero.
    if (twin_ && tried.is == outcome::pole) return void(++counts_.events["radcan:formal-pole"]);
    const auto result = answer(canonical_form.name, input_, tried);
    if (!result) return;
    expect(keeps_formal_value(*result), canonical_form, twin_ ? "formal-value" : "value", *result);
    if (case_.rationalized) {
      expect(is_rationalized(*result, case_.points[0]), canonical_form, "denominator", *result);
    }
    check_depth_and_idempotence(canonical_form, *result);
  }

  void check_rationalize() {
    const auto result = answer(rationalizing.name, input_, apply(rationalizing));
    if (!result) return;
    expect(everywhere([&](const point& at) { return keeps_value_where_defined(*result, at); }),
           rationalizing, "value", *result);
    expect(is_rationalized(*result, case_.points[0]), rationalizing, "denominator", *result);
    check_depth_and_idempotence(rationalizing, *result);
  }

  /// Each pass is applied twice, so that the second answer comes from its memory.
  void check_passes() {
    std::optional<denest_pass> denester;
    std::optional<radcan_pass> canonicalizer;
    const outcome made = attempt([&] {
      denester.emplace(options_of(case_));
      canonicalizer.emplace(options_of(case_));
      return input_;
    });
    if (!answer("pass", input_, made)) return;
    for (int round = 0; round < 2; ++round) {
      const auto result =
          answer("denest_pass", input_, attempt([&] { return (*denester)(input_); }));
      if (result && !keeps_value(*result)) fail("denest_pass", "value", input_, to_text(*result));
      const outcome tried = attempt([&] { return (*canonicalizer)(input_); });
      if (twin_ && tried.is == outcome::pole) continue;
      const auto form = answer("radcan_pass", input_, tried);
      if (form && !keeps_formal_value(*form)) fail("radcan_pass", "value", input_, to_text(*form));
    }
  }

  /// The input times (u+1)^2, term by term, must come back from a pass as a polynomial in u.
  void check_coefficients() {
    const symbol u("u");
    const ex polynomial = input_ * u * u + 2 * input_ * u + input_;
    const auto result = answer("denest_pass", polynomial,
                               attempt([&] { return denest_pass(options_of(case_))(polynomial); }));
    if (!result) return;
    for (const int k : {0, 1, 2}) {
      const ex coefficient = result->coeff(u, k);
      if (coefficient.has(u) || !keeps_value(coefficient / (k == 1 ? 2 : 1))) {
        return fail("denest_pass", "coefficient", polynomial, to_text(*result));
      }
    }
  }

  /// Wherever the work runs out, a value is kept and a decision is true.
  void check_with_random_budget() {
    random_source random(seed_);
    const int scale = random.between(4, 16);
    case_.budget = static_cast<unsigned long long>(random.between(16, 31)) << scale;
    if (twin_) twin_->budget = case_.budget;
    if (const auto result = answer(denesting.name, input_, attempt(denesting, input_, case_))) {
      expect(keeps_value(*result), denesting, "value", *result);
      expect(is_no_longer(*result, input_), denesting, "length", *result);
    }
    if (const auto result =
            answer(rationalizing.name, input_, attempt(rationalizing, input_, case_))) {
      expect(everywhere([&](const point& at) { return keeps_value_where_defined(*result, at); }),
             rationalizing, "value", *result);
    }
    check_passes();
    if (!is_exact_scalar(input_)) return;
    check_sign();
    check_zero();
  }

  void check_sign() {
    const outcome result = apply(sign_decision);
    if (result.is == outcome::refusal) {
      if (is_radical_constant(input_) && !is_everywhere(value_kind::not_real)) {
        fail(sign_decision.name, "refusal", input_, result.text());
      }
    } else if (const auto sign = answer(sign_decision.name, input_, result)) {
      const value_kind claimed = sign->is_zero()     ? value_kind::zero
                                 : sign->is_equal(1) ? value_kind::positive
                                                     : value_kind::negative;
      expect(is_everywhere(claimed), sign_decision, "value", *sign);
    }
  }

  void check_zero() {
    const auto zero = answer(zero_decision.name, input_, apply(zero_decision));
    if (!zero) return;
    if (zero->is_equal(1)) {
      ++counts_.events["radical_is_zero:yes"];
      expect(is_everywhere(value_kind::zero), zero_decision, "value", symbol("yes"));
    } else if (!zero->is_zero()) {
      ++counts_.events[is_radical_constant(input_) ? "radical_is_zero:limit"
                                                   : "radical_is_zero:unknown"];
    } else if (!twin_) {  // With symbols, the points may all miss the region where it is not zero.
      expect(classify(input_) != value_kind::zero ||
                 classify(input_, {}, careful_bits) != value_kind::zero,
             zero_decision, "value", symbol("no"));
    }
  }

  std::uint64_t seed_;
  test_case case_;
  ex input_;
  /// The same case over other symbols. A constant has none.
  std::optional<test_case> twin_;
  tally& counts_;
};

}  // namespace

void check_case(std::uint64_t seed, tally& counts) {
  try {
    examination(seed, counts).run();
    check_order(seed, counts);
  } catch (const std::exception& e) {
    ++counts.failures["unchecked"];
    std::cout << seed << "\tunchecked\t" << make_case(seed).input << '\t' << e.what() << std::endl;
  }
}

std::string transcript(std::uint64_t seed) {
  const test_case c = make_case(seed);
  std::string text = canonical_text(c.input);
  for (const operation* f :
       {&denesting, &canonical_form, &rationalizing, &sign_decision, &zero_decision}) {
    text += "\t" + f->name + " " + attempt(*f, c.input, c).canonical();
  }
  return text;
}

}  // namespace fuzz
