// The checks take turns over the seeds. Each compares with the evaluator alone.
#include "fuzz/value_checks.h"

#include <algorithm>
#include <functional>
#include <iostream>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "fuzz/operations.h"
#include "support/random.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

/// These functions promise a form, so at the usual small budget too many cases would end early.
constexpr unsigned long long value_budget = 50000000;

bool has_call(const ex& e) {
  return any_part(e, [](const ex& part) { return is_a<function>(part); });
}

/// A constant with its odd roots of negative radicands made real. Nothing is evaluated, so that
/// none of GiNaC's rules takes part.
struct real_reading : map_function {
  ex operator()(const ex& e) override {
    if (is_a<add>(e) || is_a<mul>(e)) return e.map(*this);
    if (!is_a<power>(e)) return e;
    const ex base = (*this)(e.op(0));
    const numeric exponent = ex_to<numeric>(e.op(1));
    // A product with a factor 0 would hide the pole.
    if (exponent.is_negative() && classify(base) == value_kind::zero) throw pole_error("zero", 1);
    if (exponent.is_integer() || exponent.denom().is_even() ||
        classify(base) != value_kind::negative) {
      return power(base, exponent).hold();
    }
    const ex size = power(abs(base).hold(), exponent).hold();
    return exponent.numer().is_even() ? size : -size;
  }
};

class value_examination {
 public:
  value_examination(std::uint64_t seed, tally& counts)
      : seed_(seed), case_(make_case(seed)), input_(case_.input), random_(~seed), counts_(counts) {}

  void run() {
    if (is_container(input_) || has_float(input_)) return;
    if (seed_ % 6 < 3 && seed_ % 13 == 0) input_ = I + atan2(2, input_).hold();
    std::erase_if(case_.points, [&](const point& at) { return !is_defined(input_, at); });
    if (case_.points.empty()) return;
    switch (seed_ % 6) {
      case 0:
        return check_part({"radical_real_part", radical_real_part},
                          real_part_function(input_).hold());
      case 1:
        return check_part({"radical_imag_part", radical_imag_part},
                          imag_part_function(input_).hold());
      case 2:
        return check_part({"radical_abs", radical_abs}, abs(input_).hold());
      case 3:
        return check_to_radicals();
      case 4:
        return check_roots();
      default:
        if (!is_radical_constant(input_)) return check_open_real_roots();
        check_minimal_polynomial();
        check_real_roots();
    }
  }

 private:
  radical_options options() const { return options_of(case_).budget(value_budget); }

  void fail(const std::string& name, const std::string& kind, const ex& argument,
            const std::string& result) {
    ++counts_.failures[name + ":" + kind];
    std::cout << seed_ << '\t' << name << ':' << kind << '\t' << call_text(name, argument, case_)
              << '\t' << result.substr(0, 2000) << std::endl;
  }

  /// A refusal is a failure, unless its message has the words that are `allowed`.
  std::optional<ex> answer(const std::string& name, const ex& argument,
                           const std::function<ex()>& call, const char* allowed = nullptr) {
    const outcome result = attempt(call);
    if (result.is == outcome::answer) {
      ++counts_.events[name + ":answer"];
      return result.value;
    }
    if (result.is == outcome::limit) {
      ++counts_.events[name + ":limit"];
    } else if (allowed != nullptr && result.message.find(allowed) != std::string::npos) {
      ++counts_.events[name + ":refusal"];
    } else {
      fail(name, "exception", argument, result.text());
    }
    return std::nullopt;
  }

  bool everywhere(const std::function<bool(const point&)>& holds) const {
    return std::ranges::all_of(case_.points, holds);
  }

  void check_part(const operation& f, const ex& wanted) {
    const auto result = answer(f.name, input_, [&] { return f.apply(input_, options()); });
    if (!result) return;
    if (!everywhere([&](const point& at) { return same_value(wanted, *result, at); })) {
      return fail(f.name, "value", input_, to_text(*result));
    }
    // The parts of a complex symbol can only be named, and so can the sign of a complex number.
    const bool real = has_call(input_) || everywhere([&](const point& at) {
                        return !std::ranges::all_of(at, [](const auto& entry) {
                          return entry.second.is_real();
                        }) || is_real_throughout(*result, at);
                      });
    if (!real) fail(f.name, "complex", input_, to_text(*result));
  }

  ex trigonometric_value(bool constructible) {
    const int n = constructible ? random_.pick({5, 8, 10, 12, 15, 16, 17, 20, 24})
                                : random_.pick({7, 9, 11, 13, 14, 18});
    ex angle = Pi * numeric(random_.nonzero(2 * n), n);
    if (random_.one_in(4)) {
      const numeric u(random_.nonzero(8), 9);
      const numeric multiple(random_.nonzero(3), constructible ? 2 : 3);
      angle = multiple * (random_.one_in(2) ? atan(ex(3 * u)) : acos(ex(u)));
    }
    const int kind = random_.between(0, 3);
    if (kind == 0 && classify(cos(angle)) != value_kind::zero) return tan(angle);
    return kind == 1 ? sin(angle) : kind == 2 ? cos(angle) : exp(I * angle);
  }

  void check_to_radicals() {
    const bool constructible = random_.one_in(2);
    const ex value = trigonometric_value(constructible);
    const ex other = trigonometric_value(constructible);
    const int scale = random_.nonzero(4);
    const ex planted = random_.one_in(2) ? value * other + scale : value + scale * other;
    const bool alone = random_.one_in(2);
    const ex e = alone ? planted : planted + input_;
    const auto result = answer("to_radicals", e, [&] { return to_radicals(e, options()); });
    if (!result) return;
    if (!everywhere([&](const point& at) { return same_value(e, *result, at); })) {
      return fail("to_radicals", "value", e, to_text(*result));
    }
    if (alone && has_call(*result)) fail("to_radicals", "call", e, to_text(*result));
    if (alone && constructible && is_real_throughout(e) && !is_real_throughout(*result)) {
      fail("to_radicals", "complex", e, to_text(*result));
    }
  }

  void check_minimal_polynomial() {
    const symbol x("X");
    const auto f =
        answer("radical_minpoly", input_, [&] { return radical_minpoly(input_, x, options()); });
    if (!f) return;
    // As two sides, since the evaluator compares relative sizes.
    ex lower = 0;
    const int n = f->degree(x);
    for (int k = 0; k < n; ++k) {
      lower -= f->coeff(x, k) * (k == 0 ? ex(1) : power(input_, k).hold());
    }
    const bool vanishes = same_value(f->lcoeff(x) * power(input_, n).hold(), lower);
    const bool normal = f->integer_content() == 1 && f->lcoeff(x).info(info_flags::posint);
    const bool irreducible = n > 8 || factor(*f).is_equal(*f);
    if (!vanishes || !normal || !irreducible) fail("radical_minpoly", "value", input_, to_text(*f));
  }

  void check_real_roots() {
    ex wanted;
    try {
      wanted = real_reading()(input_);
    } catch (const pole_error&) {
      return;  // A denominator is zero on the real reading.
    }
    if (!is_defined(wanted)) return;
    const auto result =
        answer("real_roots", input_, [&] { return denest(input_, options().real_roots()); });
    if (result && !same_value(wanted, *result)) {
      fail("real_roots", "value", input_, to_text(*result));
    }
  }

  /// A product of odd roots whose radicands share factors, also where those are zero.
  void check_open_real_roots() {
    const realsymbol u("U");
    const realsymbol v("V");
    const exvector factors{u, v, 1 - u, u + 2 * v, pow(u, 2) + 1, u * v - 2};
    std::vector<std::pair<ex, numeric>> roots;
    ex e = 1;
    for (int k = random_.between(1, 3); k > 0; --k) {
      ex radicand = random_.nonzero(9);
      for (int j = random_.between(1, 3); j > 0; --j) {
        radicand *= pow(factors[random_.between(0, 5)], random_.between(1, 4));
      }
      roots.emplace_back(expand(radicand),
                         numeric(random_.pick({1, 1, 2, 4, -1}), random_.pick({3, 3, 5})));
      e *= pow(roots.back().first, roots.back().second);
    }
    const auto result = answer("real_roots", e, [&] {
      return denest(e, radical_options().budget(value_budget).real_roots());
    });
    for (int trial = 0; result && trial < 6; ++trial) {
      const numeric a = random_.between(-3, 3);
      const numeric b = random_.between(-3, 3);
      ex wanted = 1;
      bool defined = true;
      for (const auto& [radicand, exponent] : roots) {
        const ex value = radicand.subs(lst{u == a, v == b});
        defined = defined && (exponent > 0 || !value.is_zero());
        if (defined) wanted *= real_reading()(power(value, exponent).hold());
      }
      if (defined && !same_value(wanted, *result, {{"U", a}, {"V", b}})) {
        return fail("real_roots", "value", e, to_text(*result));
      }
    }
  }

  /// Ferrari's formula cancels to about the coefficient's fourth power, and the evaluator must
  /// follow.
  bool is_moderate() const {
    const ex room = pow(ex(2), 4 * default_bits) - abs(input_).hold();
    return everywhere([&](const point& at) { return classify(room, at) == value_kind::positive; });
  }

  /// Of degree up to 4, perhaps in a power of x or times a repeated factor, with the case's input
  /// in one coefficient.
  ex polynomial(const symbol& x) {
    const int n = random_.between(1, 4);
    const ex u = pow(x, random_.pick({1, 1, 1, 2, 3}));
    ex p = random_.nonzero(3) * pow(u, n);
    for (int k = 0; k < n; ++k) p += random_.between(-4, 4) * pow(u, k);
    if (random_.one_in(3)) p = expand(p * pow(x - random_.nonzero(2), 2));
    if (p.degree(x) > n && !u.is_equal(x)) return p;
    return p.degree(x) <= 4 && depth_of(input_) <= 2 && is_moderate()
               ? p + input_ * pow(x, random_.between(0, n - 1))
               : p;
  }

  void check_roots() {
    const symbol x("X");
    const ex p = polynomial(x);
    const auto roots = answer(
        "radical_solve", p, [&] { return radical_solve(p, x, options()); }, "cannot decide");
    if (!roots) return;
    ex product = p.lcoeff(x);
    for (const ex& r : *roots) product *= x - r;
    const bool all = everywhere([&](point at) {
      at["X"] = numeric(13, 7) + I * numeric(5, 11);
      // The formulas are for generic values of the symbols, and cancel if a coefficient is huge.
      return same_value(p, product, at) || (case_.symbols.nops() > 0 && !is_defined(product, at)) ||
             same_value(p, product, at, 32 * default_bits);
    });
    if (!all) fail("radical_solve", "value", p, to_text(*roots));
  }

  std::uint64_t seed_;
  test_case case_;
  ex input_;
  random_source random_;
  tally& counts_;
};

}  // namespace

void check_values(std::uint64_t seed, tally& counts) { value_examination(seed, counts).run(); }

}  // namespace fuzz
