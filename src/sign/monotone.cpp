// These shapes are undone: a sum of logarithms, two products of exponentials, two powers with one
// exponent, two sines or cosines, and two values of any other monotone function. One of two values
// may be a constant, which goes through the inverse function.
#include "sign/monotone.h"

#include <array>

#include "induction.h"
#include "sign/algebra.h"
#include "sign/angles.h"
#include "sign/domain.h"

namespace surd {
namespace {

/// A larger multiple of a logarithm would make too high a power.
constexpr slong largest_log_multiple = 32;

/// An interval from `low` to `high` times a unit, which is Pi/2 or 1. Equal ends mean the whole
/// line.
struct interval {
  int low = 0;
  int high = 0;
  bool in_right_angles = false;
};

struct monotone_function {
  const char* name;
  const char* inverse;
  int direction;
  interval domain;  ///< On which it is monotone,
  interval range;   ///< and what it fills from there.
};

constexpr interval unit{-1, 1, false};
constexpr interval right_half_turn{-1, 1, true};
constexpr interval upper_half_turn{0, 2, true};
constexpr std::array<monotone_function, 9> monotone_functions{{
    {"sinh", "asinh", 1, {}, {}},
    {"asinh", "sinh", 1, {}, {}},
    {"tanh", "atanh", 1, {}, unit},
    {"atanh", "tanh", 1, unit, {}},
    {"atan", "tan", 1, {}, right_half_turn},
    {"tan", "atan", 1, right_half_turn, {}},
    {"asin", "sin", 1, unit, right_half_turn},
    {"acos", "cos", -1, unit, upper_half_turn},
    {"cosh", "acosh", 1, {}, {}},
}};

class undoing {
 public:
  explicit undoing(context& c) : c_(c), meanings_(*domain_of(c).interpreter) {}

  std::optional<quotient> of(const element& x) {
    if (auto found = of_logarithms(x)) return found;
    components parts = components_over(
        x, [&](const atom_power& f) { return c_.atoms[f.atom].depends == dependence::symbolic; });
    if (parts.size() == 1) parts.try_emplace({});
    if (parts.size() != 2) return std::nullopt;
    // x = a * (m - ratio * n).
    const auto& [m, a] = *parts.rbegin();
    const auto& [n, b] = *parts.begin();
    const signs scale = signs_of(c_, a);
    if (scale != signs::positive && scale != signs::negative) return std::nullopt;
    const quotient ratio = divide(c_.atoms, -b, a);
    auto found = of_exponentials(m, ratio, n);
    if (!found) found = of_powers(m, ratio, n);
    if (!found) found = of_cosines(m, ratio, n);
    if (!found) found = of_values(m, ratio, n);
    return found && scale == signs::negative ? -*found : found;
  }

 private:
  quotient minus(const quotient& a, const quotient& b) const { return add(c_.atoms, {a, -b}); }
  std::string function_of(atom_id id) const {
    return c_.atoms[id].is<variable_atom>() ? meanings_.function_of(id) : "";
  }
  /// The real argument, if m is one call of f.
  std::optional<quotient> argument_of(const monomial& m, const std::string& f) const {
    if (m.size() != 1 || m[0].exponent != 1 || function_of(m[0].atom) != f) return std::nullopt;
    const std::vector<quotient> arguments = meanings_.arguments_of(m[0].atom);
    if (arguments.empty() || !signs_of(c_, arguments[0]).within(signs::real)) return std::nullopt;
    return arguments[0];
  }

  /// The angle whose cosine is m, if that is a sine or a cosine.
  std::optional<quotient> angle_of(const monomial& m) const {
    const auto u = argument_of(m, "sin");
    return u ? minus(pi_times(c_, {1, 2}), *u) : argument_of(m, "cos");
  }

  std::optional<quotient> logarithm_of(atom_id id) const {
    const atom& a = c_.atoms[id];
    if (a.is<radical_atom>() && a.radicand == element(a.radicand.leading().powers)) {
      return logarithm_of(a.radicand.leading().powers);
    }
    if (function_of(id) != "power") return argument_of({{id, 1}}, "exp");
    const std::vector<quotient> arguments = meanings_.arguments_of(id);
    if (arguments.empty() || depends(c_.atoms, arguments[0]) == dependence::symbolic ||
        signs_of(c_, arguments[0]) != signs::positive ||
        !signs_of(c_, arguments[1]).within(signs::real)) {
      return std::nullopt;
    }
    const auto rate = meanings_.call("log", arguments[0]);
    return rate ? std::optional(multiply(c_.atoms, *rate, arguments[1])) : std::nullopt;
  }

  std::optional<quotient> logarithm_of(const monomial& m) const {
    std::vector<quotient> terms;
    for (const auto& [id, e] : m) {
      const auto part = logarithm_of(id);
      if (!part) return std::nullopt;
      terms.push_back({part->num.scaled(e.num(), e.den()), part->den});
    }
    return add(c_.atoms, std::move(terms));
  }

  std::optional<quotient> of_exponentials(const monomial& m, const quotient& ratio,
                                          const monomial& n) const {
    const auto exponent = logarithm_of(m / n);
    if (!exponent || signs_of(c_, ratio) != signs::positive) return std::nullopt;
    // The quotient leaves out what the two share, which must be positive.
    if (termwise_signs(c_.atoms, element(n)) != signs::positive) return std::nullopt;
    const auto threshold = meanings_.call("log", ratio);
    return threshold ? std::optional(minus(*exponent, *threshold)) : std::nullopt;
  }

  std::optional<quotient> of_logarithms(const element& x) const {
    components parts = components_over(x, [&](const atom_power& f) {
      return c_.atoms[f.atom].depends == dependence::symbolic || function_of(f.atom) == "log";
    });
    const element constant = parts[{}];
    parts.erase(monomial());
    const element logarithms = x - constant;
    const quotient scale{logarithms.content()};
    quotient product{1};
    for (const auto& [key, coefficient] : parts) {
      const auto u = coefficient.is_rational() ? argument_of(key, "log") : std::nullopt;
      if (!u || !signs_of(c_, *u).within(signs::nonnegative)) return std::nullopt;
      const integer k = divide(c_.atoms, coefficient, scale.num).num.leading().coefficient;
      if (abs(k) > largest_log_multiple) return std::nullopt;
      product = multiply(c_.atoms, product, power(c_.atoms, *u, *k.small()));
    }
    const auto threshold = meanings_.call("exp", divide(c_.atoms, -constant, scale.num));
    return threshold ? std::optional(minus(product, *threshold)) : std::nullopt;
  }

  std::optional<quotient> of_powers(const monomial& m, const quotient& ratio,
                                    const monomial& n) const {
    const auto a = argument_of(m, "power");
    const auto b = a && ratio == quotient{1} ? argument_of(n, "power") : std::nullopt;
    if (!b || signs_of(c_, *a).either(signs_of(c_, *b)) != signs::positive) return std::nullopt;
    const quotient e = meanings_.arguments_of(m[0].atom)[1];
    if (e != meanings_.arguments_of(n[0].atom)[1] || !signs_of(c_, e).within(signs::real)) {
      return std::nullopt;
    }
    return multiply(c_.atoms, minus(*a, *b), e);
  }

  /// cos(u) - cos(v) = 2 * sin((v + u)/2) * sin((v - u)/2).
  std::optional<quotient> of_cosines(const monomial& m, const quotient& ratio,
                                     const monomial& n) const {
    const auto u = angle_of(m);
    if (!u) return std::nullopt;
    const quotient complement = minus(pi_times(c_, {1, 2}), *u);
    if (ratio.num.is_zero()) return with_sign_of_sine(c_, complement);
    std::optional<quotient> v = angle_of(n);
    if (v == complement) {
      // cos(u) - r * sin(u) is a positive multiple of cos(u + atan(r)).
      const auto phase = value_of_call(c_, "atan", ratio);
      return phase ? with_sign_of_sine(c_, minus(complement, *phase)) : std::nullopt;
    }
    if (n.empty() && lies_in(ratio, unit, signs::positive)) {
      v = value_of_call(c_, "acos", ratio);
    } else if (v && ratio == quotient{-1}) {
      v = minus(pi_times(c_, 1), *v);
    } else if (ratio != quotient{1}) {
      return std::nullopt;
    }
    if (!v) return std::nullopt;
    quotient product{1};
    for (const quotient& twice : {minus(*v, -*u), minus(*v, *u)}) {
      const auto sine = with_sign_of_sine(c_, {twice.num.scaled(1, 2), twice.den});
      if (!sine) return std::nullopt;
      product = multiply(c_.atoms, product, *sine);
    }
    return product;
  }

  bool lies_in(const quotient& x, const interval& range, signs margin) const {
    if (range.low == range.high) return true;
    const element one = range.in_right_angles ? pi_times(c_, {1, 2}).num : element(1);
    return signs_of(c_, minus(x, {one.scaled(range.low)})).within(margin) &&
           signs_of(c_, minus({one.scaled(range.high)}, x)).within(margin);
  }

  std::optional<quotient> of_values(const monomial& m, const quotient& ratio,
                                    const monomial& n) const {
    const std::string name = m.size() == 1 ? function_of(m[0].atom) : "";
    const auto* f = std::ranges::find(monotone_functions, name, &monotone_function::name);
    if (f == monotone_functions.end()) return std::nullopt;
    const bool even = name == "cosh";
    const auto u = argument_of(m, name);
    if (!u || !lies_in(*u, f->domain, signs::nonnegative)) return std::nullopt;
    std::optional<quotient> v;
    if (!n.empty()) {
      if (ratio == quotient{1}) v = argument_of(n, name);
      if (v && !lies_in(*v, f->domain, signs::nonnegative)) v.reset();
    } else if (even ? signs_of(c_, minus(ratio, {1})) == signs::positive
                    : lies_in(ratio, f->range, signs::positive)) {
      v = value_of_call(c_, f->inverse, ratio);
    }
    if (!v) return std::nullopt;
    const int k = even ? 2 : 1;
    const quotient gap = minus(power(c_.atoms, *u, k), power(c_.atoms, *v, k));
    return f->direction > 0 ? gap : -gap;
  }

  context& c_;
  interpretation& meanings_;
};

}  // namespace

std::optional<element> with_calls_undone(context& c, const element& x) {
  interpretation* interpreter = domain_of(c).interpreter;
  const auto is_call = [&](atom_id v) {
    return c.atoms[v].depends == dependence::symbolic && c.atoms[v].is<variable_atom>() &&
           !interpreter->function_of(v).empty();
  };
  if (interpreter == nullptr || std::ranges::none_of(variables_of(c.atoms, x), is_call)) {
    return std::nullopt;
  }
  const auto found = undoing(c).of(x);
  return found ? std::optional(c.atoms.multiply(found->num, found->den)) : std::nullopt;
}

}  // namespace surd
