// Each value carries an estimate of its rounding noise. A real or imaginary part below the noise
// becomes an exact zero, so that what lies on a branch cut is seen to lie on it.
#include "support/evaluator.h"

#include <cln/cln.h>

#include <algorithm>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string_view>

#include "support/shape.h"
#include "support/unknown_functions.h"

namespace support {

using namespace GiNaC;

namespace {

/// Sizes are binary logarithms. This is the size of zero, with room left for sums of sizes.
constexpr long vanishing = std::numeric_limits<long>::min() / 4;
constexpr long safety_bits = 24;
constexpr int confirming_factor = 12;
constexpr int panels = 2;

long size_of_real(const cln::cl_R& x) {
  return cln::zerop(x) ? vanishing : cln::float_exponent(cln::cl_float(x));
}

long size_of(const cln::cl_N& z) {
  return std::max(size_of_real(cln::realpart(z)), size_of_real(cln::imagpart(z)));
}

struct estimate {
  cln::cl_N value = 0;
  long noise = vanishing;

  bool is_zero() const { return cln::zerop(value); }
  long relative_noise() const { return noise - size_of(value); }
};

/// CLN's own gives the angle of a point on an axis in single precision only.
cln::cl_N principal_log(const cln::cl_N& z) {
  const auto size = cln::the<cln::cl_F>(cln::abs(z));
  const cln::cl_R x = cln::realpart(z);
  const cln::cl_R y = cln::imagpart(z);
  if (cln::zerop(y)) {
    return cln::complex(cln::ln(size), cln::plusp(x) ? cln::cl_R(0) : cln::cl_R(cln::pi(size)));
  }
  return cln::complex(cln::ln(size), cln::atan(cln::cl_float(x, size), y));
}

/// The inverse functions by Kahan's formulas, which GiNaC's floats follow on the cuts.
std::optional<cln::cl_N> inverse_function(const std::string& name, const cln::cl_N& z,
                                          const cln::cl_F& one) {
  const cln::cl_N i = cln::complex(0, 1);
  const auto asinh = [&](const cln::cl_N& u) {
    // It is odd, and the sum cancels in the left half plane.
    const int sign = cln::minusp(cln::realpart(u)) ? -1 : 1;
    return sign * principal_log(sign * u + cln::sqrt(one + u * u));
  };
  const auto atanh = [&](const cln::cl_N& u) {
    return (principal_log(one + u) - principal_log(one - u)) / 2;
  };
  if (name == "asinh") return asinh(z);
  if (name == "asin") return asinh(i * z) / i;
  if (name == "acos") return cln::pi(one) / 2 - asinh(i * z) / i;
  if (name == "acosh") return principal_log(z + cln::sqrt(z + one) * cln::sqrt(z - one));
  if (name == "atanh") return atanh(z);
  if (name == "atan") return atanh(i * z) / i;
  return std::nullopt;
}

cln::cl_N elementary(const std::string& name, const cln::cl_N& z) {
  const auto sign_of = [](const cln::cl_R& x) {
    return cln::plusp(x) ? 1 : cln::zerop(x) ? 0 : -1;
  };
  const int side = sign_of(cln::realpart(z));
  if (name == "csgn") return side != 0 ? side : sign_of(cln::imagpart(z));
  if (name == "step") return cln::cl_N(1 + side) / 2;
  if (name == "abs") return cln::abs(z);
  if (name == "conjugate") return cln::conjugate(z);
  if (name == "real_part") return cln::realpart(z);
  if (name == "imag_part") return cln::imagpart(z);
  if (name == "exp") return cln::exp(z);
  if (name == "log") return principal_log(z);
  if (name == "sin") return cln::sin(z);
  if (name == "cos") return cln::cos(z);
  if (name == "tan") return cln::tan(z);
  if (name == "sinh") return cln::sinh(z);
  if (name == "cosh") return cln::cosh(z);
  if (name == "tanh") return cln::tanh(z);
  throw std::invalid_argument("the evaluator does not know the function " + name);
}

class evaluator {
 public:
  evaluator(const point& at, int bits) : at_(at), bits_(bits) {}

  /// Nothing at a pole.
  std::optional<estimate> operator()(const ex& e) {
    return values_.get(e, [&] {
      auto result = compute(e);
      all_real_ = all_real_ && result && cln::zerop(cln::imagpart(result->value));
      return result;
    });
  }

  bool met_only_reals() const { return all_real_; }

  estimate sum(const std::vector<estimate>& terms) const {
    estimate total;
    for (const estimate& term : terms) {
      total.value = total.value + term.value;
      total.noise = std::max(total.noise, term.noise);
    }
    return settle(total.value, total.noise + 1);
  }

 private:
  cln::float_format_t format() const { return static_cast<cln::float_format_t>(bits_); }

  cln::cl_R to_float(const cln::cl_R& x) const {
    return cln::zerop(x) ? cln::cl_R(0) : cln::cl_R(cln::cl_float(x, format()));
  }

  estimate settle(const cln::cl_N& z, long noise) const {
    const auto clean = [&](const cln::cl_R& part) {
      const cln::cl_R x = to_float(part);
      return size_of_real(x) <= noise + safety_bits ? cln::cl_R(0) : x;
    };
    const cln::cl_N value = cln::complex(clean(cln::realpart(z)), clean(cln::imagpart(z)));
    if (cln::zerop(value)) return {};
    return {value, std::max(noise, size_of(value) - bits_)};
  }

  /// exp(10^6) - exp(10^6) + 1 would settle to zero. If even the confirming precision loses the
  /// units, there is no verdict.
  estimate written_sum(const std::vector<estimate>& terms) const {
    const estimate total = sum(terms);
    if (total.is_zero() && bits_ >= confirming_factor * default_bits &&
        std::ranges::any_of(terms, [](const estimate& term) { return term.noise > 0; })) {
      throw cln::floating_point_overflow_exception();
    }
    return total;
  }

  estimate product(const std::vector<estimate>& factors) const {
    cln::cl_N total = 1;
    long relative_noise = -bits_;
    for (const estimate& factor : factors) {
      if (factor.is_zero()) return {};
      total = total * factor.value;
      relative_noise = std::max(relative_noise, factor.relative_noise());
    }
    return settle(total, size_of(total) + relative_noise + 1);
  }

  std::optional<estimate> raise(const estimate& base, const estimate& exponent,
                                const ex& written) const {
    if (base.is_zero()) {
      if (cln::plusp(cln::realpart(exponent.value))) return estimate{};
      return std::nullopt;
    }
    long noise = base.relative_noise() + std::max(0L, size_of(exponent.value));
    cln::cl_N z;
    if (is_rational_number(written) && ex_to<numeric>(written).denom() <= 2) {
      const auto& q = ex_to<numeric>(written);
      z = cln::expt(q.is_integer() ? base.value : cln::sqrt(base.value),
                    cln::the<cln::cl_I>(q.numer().to_cl_N()));
    } else {
      const cln::cl_N logarithm = principal_log(base.value);
      z = settle(cln::exp(exponent.value * logarithm), vanishing).value;
      noise = std::max(noise, exponent.noise + size_of(logarithm));
    }
    return settle(z, size_of(z) + noise + 1);
  }

  std::optional<estimate> inverse_call(const std::string& name, estimate argument) const {
    // An argument within its noise of a branch point lies on it.
    const cln::cl_N unit = name == "atan" || name == "asinh" ? cln::complex(0, 1) : cln::cl_N(1);
    long distance = 0;
    for (const cln::cl_N& end : {unit, -unit}) {
      const estimate gap = sum({argument, {-end, vanishing}});
      if (gap.is_zero() && name.starts_with("atan")) return std::nullopt;
      if (gap.is_zero()) argument = {end, vanishing};
      if (!gap.is_zero()) distance = std::min(distance, size_of(gap.value));
    }
    const auto z = inverse_function(name, argument.value, cln::cl_float(1, format()));
    if (!z) throw std::invalid_argument("the evaluator does not know the function " + name);
    const long noise = argument.noise - std::max(0L, size_of(argument.value));
    return settle(*z, std::max(noise, -bits_) - distance + 2);
  }

  std::optional<estimate> call(const std::string& name, const estimate& argument) const {
    if (name == "log" && argument.is_zero()) return std::nullopt;
    if (name[0] == 'a' && name != "abs") return inverse_call(name, argument);
    if (name == "csgn" || name == "step") {
      return settle(elementary(name, argument.value), vanishing);
    }
    if (name == "tan" || name == "tanh") {
      const auto cosine = call(name == "tan" ? "cos" : "cosh", argument);
      if (!cosine || cosine->is_zero()) return std::nullopt;
    }
    // Far past the range of its floats, CLN's exp no longer reports the overflow.
    if (name == "exp" &&
        cln::realpart(argument.value) > cln::cl_R(std::numeric_limits<long>::max())) {
      throw cln::floating_point_overflow_exception();
    }
    const cln::cl_N z = settle(elementary(name, argument.value), vanishing).value;
    if (argument.is_zero()) return settle(z, vanishing);
    // The argument's noise, magnified by a rough bound on the derivative.
    const bool contracts = name == "abs" || name == "conjugate" || name.ends_with("_part");
    const long slope = name == "log"   ? -size_of(argument.value)
                       : name == "exp" ? size_of(z)
                       : contracts     ? 0
                                       : std::max(0L, size_of(z));
    return settle(z, argument.noise + slope + 1);
  }

  /// -I*log((x+I*y)/sqrt(x^2+y^2)), and 0 at the origin.
  std::optional<estimate> angle(const estimate& y, const estimate& x) const {
    if (x.is_zero() && y.is_zero()) return estimate{};
    const estimate i = leaf(I);
    const numeric exponent(-1, 2);
    const auto scale = raise(sum({product({x, x}), product({y, y})}), leaf(exponent), exponent);
    if (!scale) return std::nullopt;
    const auto turn = call("log", product({sum({x, product({i, y})}), *scale}));
    return turn ? std::optional(product({*turn, leaf(-I)})) : std::nullopt;
  }

  estimate leaf(const ex& e) const {
    if (is_a<numeric>(e)) return settle(ex_to<numeric>(e).to_cl_N(), vanishing);
    if (const auto bound = bound_.find(e); bound != bound_.end()) return bound->second;
    if (is_a<symbol>(e)) return leaf(at_.at(ex_to<symbol>(e).get_name()));
    if (e.is_equal(Pi)) return settle(cln::pi(format()), vanishing);
    throw std::invalid_argument("the evaluator does not know " + to_text(e));
  }

  estimate unknown_call(const std::vector<exponential_term>& meaning,
                        const std::vector<estimate>& arguments) const {
    std::vector<estimate> terms;
    for (const auto& [coefficient, rates] : meaning) {
      estimate exponent;
      for (std::size_t k = 0; k < rates.size(); ++k) {
        exponent = sum({exponent, product({leaf(rates[k]), arguments[k]})});
      }
      terms.push_back(product({leaf(coefficient), call("exp", exponent).value()}));
    }
    return sum(terms);
  }

  /// Gauss's rule with two nodes on each panel. Its error is large, but the same for two integrands
  /// that are equal on the path, even where they have kinks.
  std::optional<estimate> quadrature(const ex& e) {
    const auto from = (*this)(e.op(1));
    const auto to = (*this)(e.op(2));
    if (!from || !to) return std::nullopt;
    const estimate half_width =
        product({sum({*to, {-from->value, from->noise}}), leaf(numeric(1, 2 * panels))});
    const cln::cl_N offset = 1 / cln::sqrt(to_float(3));
    std::vector<estimate> values;
    for (int k = 0; k < 2 * panels; ++k) {
      evaluator inner(at_, static_cast<int>(bits_));
      inner.bound_ = bound_;
      const estimate steps = settle(k % 2 == 0 ? k + 1 - offset : k + offset, vanishing);
      inner.bound_[e.op(0)] = sum({*from, product({half_width, steps})});
      const auto value = inner(e.op(3));
      all_real_ = all_real_ && inner.all_real_;
      if (!value) return std::nullopt;
      values.push_back(*value);
    }
    return product({half_width, sum(values)});
  }

  std::optional<estimate> compute(const ex& e) {
    if (is_a<integral>(e)) return quadrature(e);
    std::vector<estimate> operands;
    for (const ex& operand : e) {
      const auto value = (*this)(operand);
      if (!value) return std::nullopt;
      operands.push_back(*value);
    }
    if (is_a<add>(e)) return written_sum(operands);
    if (is_a<mul>(e)) return product(operands);
    if (is_a<power>(e)) return raise(operands[0], operands[1], e.op(1));
    const auto meaning = meaning_of(e);
    if (!meaning.empty()) return unknown_call(meaning, operands);
    if (is_a<fderivative>(e)) {
      throw std::invalid_argument("the evaluator does not know " + to_text(e));
    }
    if (is_ex_the_function(e, atan2)) return angle(operands[0], operands[1]);
    if (is_a<function>(e)) return call(ex_to<function>(e).get_name(), operands.at(0));
    return is_container(e) ? estimate{} : leaf(e);
  }

  const point& at_;
  long bits_;
  std::map<ex, estimate, ex_is_less> bound_;  ///< The variables of the integrals around.
  bool all_real_ = true;
  node_memo<std::optional<estimate>> values_;
};

bool agree(const ex& a, const ex& b, evaluator& value_of) {
  if (is_container(a) || is_container(b)) {
    const std::string_view kind = ex_to<basic>(a).class_name();
    return kind == ex_to<basic>(b).class_name() && a.nops() == b.nops() &&
           std::equal(a.begin(), a.end(), b.begin(),
                      [&](const ex& x, const ex& y) { return agree(x, y, value_of); });
  }
  const auto x = value_of(a);
  const auto y = value_of(b);
  return x && y && value_of.sum({*x, {-y->value, y->noise}}).is_zero();
}

}  // namespace

value_kind classify(const ex& e, const point& at, int bits) {
  const auto z = evaluator(at, bits)(e);
  if (!z) return value_kind::undefined;
  if (z->is_zero()) return value_kind::zero;
  if (!cln::zerop(cln::imagpart(z->value))) return value_kind::not_real;
  return cln::plusp(cln::realpart(z->value)) ? value_kind::positive : value_kind::negative;
}

bool same_value(const ex& a, const ex& b, const point& at, int bits) {
  evaluator quick(at, bits);
  evaluator careful(at, confirming_factor * bits);
  return agree(a, b, quick) || agree(a, b, careful);
}

bool is_defined(const ex& e, const point& at, int bits) {
  return evaluator(at, bits)(e) || evaluator(at, confirming_factor * bits)(e);
}

bool is_real_throughout(const ex& e, const point& at) {
  evaluator value_of(at, default_bits);
  return value_of(e) && value_of.met_only_reals();
}

}  // namespace support
