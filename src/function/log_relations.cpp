// Proposes relations numerically, and proves them exactly.
#include "function/log_relations.h"

#include <bit>
#include <numeric>
#include <set>

#include "arith/lattice.h"
#include "function/span.h"
#include "sign/arguments.h"
#include "sign/sign.h"

namespace surd {
namespace {

constexpr int point_attempts = 32;
/// A candidate must hold to this precision before an exact proof is tried.
constexpr slong check_precision = 256;
/// Coefficients are sought up to about this many bits, and more if the arguments are long.
constexpr slong coefficient_bits = 8;
/// At most so many logarithms are searched together.
constexpr std::size_t most_related_logarithms = 40;

/// Principal values at one point, which need not be real.
class sample {
 public:
  sample(context& c, const generic_values& point, int attempt)
      : c_(c), point_(point), attempt_(attempt) {}

  ball of(const element& x, slong precision) {
    if (c_.atoms.depends(x) == dependence::algebraic) return c_.numbers.of(x, precision);
    ball total(precision);
    for (const term& t : x.terms()) {
      ball product(t.coefficient, precision);
      for (const atom_power& f : t.powers) product *= of(f, precision);
      total += product;
    }
    return total / ball(x.denominator(), precision);
  }

  ball of(const logarithm& l, slong precision) {
    const quotient& x = l.exponent ? *l.exponent : l.argument;
    ball z = of(x.num, precision) / of(x.den, precision);
    c_.limit.charge(100 * ball_work(precision));
    if (!l.exponent) acb_log(z.raw(), z.raw(), precision);
    return z;
  }

 private:
  ball of(const atom_power& f, slong precision) {
    const atom& a = c_.atoms[f.atom];
    if (a.depends == dependence::algebraic) return c_.numbers.of(monomial{f}, precision);
    c_.limit.charge((is_radical(f) ? 40 : 10) * ball_work(precision));
    const auto key = std::pair(f.atom, precision);
    if (!bases_.contains(key)) {
      const auto* inverse = a.as<reciprocal_atom>();
      bases_.emplace(key, inverse != nullptr ? pow(of(inverse->of, precision), -1)
                          : a.is_variable()  ? point_(f.atom, attempt_, precision)
                                             : of(a.radicand, precision));
    }
    return pow(bases_.at(key), f.exponent);
  }

  context& c_;
  const generic_values& point_;
  int attempt_;
  std::map<std::pair<atom_id, slong>, ball> bases_;
};

/// An attempt whose point meets the assumptions, if one is found. Another point may still propose.
int choose_attempt(context& c, const generic_values& point) {
  const std::vector<inequality> assumptions = c.assumptions;
  for (int attempt = 0; attempt < point_attempts; ++attempt) {
    sample at(c, point, attempt);
    const auto holds = [&](const inequality& g) {
      const int sign = at.of(g.side, 64).real_sign();
      return sign != 0 && g.allowed.allows(signs::of(sign));
    };
    if (std::ranges::all_of(assumptions, holds)) return attempt;
  }
  return 0;
}

class relation_finder {
 public:
  relation_finder(context& c, const identities& ring, const std::vector<logarithm>& logs,
                  const generic_values& point, int attempt)
      : c_(c), ring_(ring), logs_(logs), at_(c, point, attempt), known_(c.atoms) {}

  std::vector<element> run(const std::vector<std::size_t>& offered) {
    choose_places(offered);
    if (places_.size() < 2) return {};
    const auto numbers = [&](slong precision) {
      std::vector<ball> values;
      values.reserve(places_.size());
      for (const std::size_t i : places_) values.push_back(at_.of(logs_[i], precision));
      return values;
    };
    const auto accept = [&](const integer_vector& candidate) {
      if (tried_.insert(candidate).second) consider(candidate);
      return found_.size() + 1 == places_.size();
    };
    const auto length = static_cast<slong>(std::bit_width(static_cast<ulong>(longest_)));
    find_relation({numbers, accept, 0, std::max(coefficient_bits, length + 1)}, c_.limit);
    return std::move(found_);
  }

 private:
  /// Leaves out those that lie on their cut at the point.
  void choose_places(const std::vector<std::size_t>& offered) {
    for (const std::size_t i : offered) {
      const slong bits = std::max(logs_[i].argument.num.bits(), logs_[i].argument.den.bits());
      const ball z = at_.of(logs_[i], precision_for(bits));
      if (z.accurate_bits() < check_precision / 2) continue;
      places_.push_back(i);
      longest_ = std::max(longest_, bits);
    }
  }

  /// The terms of a unit can cancel to twice their length.
  static slong precision_for(slong bits) {
    return static_cast<slong>(std::bit_ceil(static_cast<ulong>(check_precision + 4 * bits)));
  }

  void consider(const integer_vector& candidate) {
    integer divisor;
    for (std::size_t j = 1; j < candidate.size(); ++j) divisor = gcd(divisor, candidate[j]);
    if (divisor.is_zero() ||
        std::ranges::any_of(candidate, [](auto& n) { return n.bits() > 30; })) {
      return;
    }
    // The claim is that the sum is angle * I*Pi.
    combination terms;
    element vector;
    for (std::size_t j = 1; j < candidate.size(); ++j) {
      if (candidate[j].is_zero()) continue;
      terms[places_[j]] = as_fraction(candidate[j] / divisor);
      vector = vector + unit_vector(places_[j]).scaled(candidate[j], divisor);
    }
    const fraction angle = as_fraction(element::rational(-candidate[0], divisor));
    if (known_.express({vector}) || !holds_at_point(terms, angle)) return;
    const auto settled = settled_angle(terms, angle);
    if (!settled || !is_root_of_unity(terms, angle)) return;
    known_.add({vector});
    found_.push_back(vector - times(unit_vector(0), *settled));
  }

  /// To far less than the distance between roots of unity of the angle's order.
  bool holds_at_point(const combination& terms, fraction angle) {
    const slong precision = precision_for(longest_);
    ball sum =
        at_.of(logs_[0], precision) * ball(-angle.num(), precision) / ball(angle.den(), precision);
    for (const auto& [i, k] : terms) sum += at_.of(logs_[i], precision) * ball(k.num(), precision);
    return !sum.excludes_zero() && sum.is_smaller_than_two_to_the(-64);
  }

  /// The angle on the whole domain, given that it is right up to whole turns.
  std::optional<fraction> settled_angle(const combination& terms, fraction angle) const {
    if (std::ranges::all_of(terms, [&](const auto& t) { return is_constant(logs_[t.first]); })) {
      return angle;
    }
    arc total = arc::at(0);
    for (const auto& [i, k] : terms) {
      const std::optional<arc>& range = logs_[i].range;
      if (!range) return std::nullopt;
      total = total + *range * k;
    }
    if (const auto sole = total.sole_lift(angle)) return sole;
    const bool same_argument =
        angle == 0 && is_one_logarithm(terms, 1) && is_one_logarithm(terms, -1);
    return same_argument ? std::optional(angle) : std::nullopt;
  }

  /// Whether the terms with this sign add up to the principal logarithm of their product, as
  /// log(1-z) and log(1+z) do for every complex z.
  bool is_one_logarithm(const combination& terms, int sign) const {
    element product = 1;
    for (const auto& [i, q] : terms) {
      const logarithm& l = logs_[i];
      const std::int64_t k = q.num() * sign;
      if (k < 0 || l.range == arc::at(0)) continue;
      if (l.exponent || !signs_of(c_, l.argument.den).within(signs::nonnegative) ||
          (k > 1 && !arguments_multiply(c_, l.argument.num, k))) {
        return false;
      }
      const element factor = c_.atoms.power(l.argument.num, k);
      if (!product.is_one() && !arguments_add(c_, product, factor)) return false;
      product = c_.atoms.multiply(product, factor);
    }
    return true;
  }

  /// Its ball is then certified. A variable without a known value has none in c.numbers.
  bool is_constant(const logarithm& l) const {
    const quotient& x = l.exponent ? *l.exponent : l.argument;
    const auto is_known = [&](const element& y) {
      return acb_is_finite(c_.numbers.of(y, precision_for(longest_)).raw()) != 0;
    };
    return depends(c_.atoms, x) != dependence::symbolic && is_known(x.num) && is_known(x.den);
  }

  /// Reducing after each step keeps the powers of a root of unity short.
  quotient power_of(const quotient& x, std::int64_t k) const {
    if (k <= 1) return x;
    const quotient square = ring_.reduced(power(c_.atoms, power_of(x, k / 2), 2));
    return k % 2 == 0 ? square : ring_.reduced(multiply(c_.atoms, square, x));
  }

  bool are_equal(const quotient& a, const quotient& b) const {
    const element difference =
        ring_.reduced({c_.atoms.multiply(a.num, b.den) - c_.atoms.multiply(b.num, a.den)}).num;
    return signs_of(c_, difference) == signs::zero;
  }

  /// Whether the product of the arguments is (-1)^angle, given that it is close to that.
  bool is_root_of_unity(const combination& terms, fraction angle) const {
    quotient above{1};
    quotient below{1};
    for (const auto& [i, k] : terms) {
      quotient& side = k > 0 ? above : below;
      side = multiply(c_.atoms, side, power_of(logs_[i].argument, std::abs(k.num())));
    }
    if (std::max(depends(c_.atoms, above), depends(c_.atoms, below)) != dependence::algebraic) {
      return are_equal(above, multiply(c_.atoms, below, {root_of_unity(angle)}));
    }
    const quotient raised = power_of(below, angle.den());
    return are_equal(power_of(above, angle.den()), angle.num() % 2 == 0 ? raised : -raised);
  }

  context& c_;
  const identities& ring_;
  const std::vector<logarithm>& logs_;
  sample at_;
  std::vector<std::size_t> places_;
  slong longest_ = 0;  ///< The bits of the longest coefficient in an argument.
  std::set<integer_vector> tried_;
  rational_span known_;
  std::vector<element> found_;
};

}  // namespace

std::vector<element> relations_among(context& c, const identities& ring,
                                     const std::vector<logarithm>& logs, std::size_t first_new,
                                     const generic_values& point) {
  c.limit.charge(10 * static_cast<work>(logs.size()));
  if (std::ranges::all_of(logs, &logarithm::is_free) && ring.conics().empty()) return {};
  // I*Pi, then the logarithms that are not free, then the others.
  std::vector<std::size_t> places(logs.size());
  std::iota(places.begin(), places.end(), 0);
  std::stable_partition(places.begin() + 1, places.end(), [&](auto i) { return !logs[i].is_free; });
  places.resize(std::min(places.size(), most_related_logarithms + 1));
  if (std::ranges::max(places) < first_new) return {};
  const bool symbolic = std::ranges::any_of(places, [&](std::size_t i) {
    return depends(c.atoms, logs[i].argument) == dependence::symbolic;
  });
  return relation_finder(c, ring, logs, point, symbolic ? choose_attempt(c, point) : 0).run(places);
}

}  // namespace surd
