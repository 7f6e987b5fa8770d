// Plans the conjugations, takes the roots of the conjugates, and chooses among them by a lattice.
#include "power/traces.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "arith/factoring.h"
#include "arith/modular_system.h"
#include "arith/prime_field.h"

namespace surd {
namespace {

/// A lattice costs about the fourth power of its dimension, and setting one up about this much.
constexpr double set_up_cost = 1500;
/// The trace is taken of a multiple of alpha, by a sum with coefficients up to this.
constexpr std::uint64_t largest_trace_weight = 8;
/// A weight fails if the multiple happens to have no term in some class.
constexpr std::uint64_t weights_tried = 3;

double lattice_cost(double dimension) { return set_up_cost + std::pow(dimension, 4); }

/// Conjugations of prime order that are independent on the group, by increasing order.
std::vector<grading> independent_conjugations(const monomial_group& group) {
  periods indices;
  for (const auto& [lead, g] : group.generators()) cover(indices, g);
  std::map<std::int64_t, modular_system> spans;
  std::vector<grading> found;
  for (const auto& [atom, n] : indices) {
    for (const slong q : prime_divisors(n)) {
      if (q >> 31 != 0) continue;
      const grading sigma{atom, 0, n, q};
      std::vector<ulong> row;
      for (const auto& [lead, g] : group.generators()) row.push_back(sigma.class_of(g));
      modular_system& span = spans.try_emplace(q, q, row.size()).first->second;
      row.push_back(0);
      if (span.add(std::move(row)) == modular_system::effect::new_pivot) found.push_back(sigma);
    }
  }
  std::ranges::stable_sort(found, {}, &grading::classes);
  return found;
}

/// The entry of a cache that is at least this precise, made if there is none.
template <class Make>
const std::vector<ball>& at_precision(std::map<slong, std::vector<ball>>& known, slong precision,
                                      Make make) {
  const auto found = known.lower_bound(precision);
  return found != known.end() ? found->second : known.emplace(precision, make()).first->second;
}

}  // namespace

conjugations::conjugations(const monomial_group& group, std::int64_t p)
    : dimension_(group.order()) {
  double least = lattice_cost(dimension_ + 1);
  double real = 1;
  double all = 1;
  for (const grading& sigma : independent_conjugations(group)) {
    const double more = all * static_cast<double>(sigma.classes);
    const double more_real = sigma.classes == 2 ? 2 * real : real;
    const double choices =
        (more - more_real) / 2 * static_cast<double>(p - 1) + (p == 2 ? more_real - 1 : 0);
    const double size = group.order() / more + 1;
    const double cost =
        more * lattice_cost(size) + (choices > 0 ? lattice_cost(size + choices) : 0);
    if (cost >= least || more > 1e9) break;
    generators_.push_back(sigma);
    least = cost, all = more, real = more_real, dimension_ = size + choices;
  }
  count_ = static_cast<std::size_t>(all);
}

std::size_t conjugations::class_of(const monomial& m) const {
  std::size_t j = 0;
  std::size_t stride = 1;
  for (const grading& sigma : generators_) {
    j += stride * sigma.class_of(m);
    stride *= sigma.classes;
  }
  return j;
}

std::size_t conjugations::opposite(std::size_t sigma) const {
  std::size_t j = 0;
  std::size_t stride = 1;
  for (const grading& generator : generators_) {
    const auto q = static_cast<std::size_t>(generator.classes);
    j += stride * ((q - sigma / stride % q) % q);
    stride *= q;
  }
  return j;
}

void conjugations::transform(std::vector<ball>& values, budget& limit) const {
  const slong precision = values[0].precision();
  std::size_t stride = 1;
  for (const grading& sigma : generators_) {
    const auto q = static_cast<std::size_t>(sigma.classes);
    limit.charge((4 * static_cast<work>(count_) + 40) * static_cast<work>(q) *
                 ball_work(precision));
    std::vector<ball> zeta;
    for (std::int64_t k = 0; k < sigma.classes; ++k) {
      zeta.push_back(ball::unity({2 * k, sigma.classes}, precision));
    }
    std::vector<ball> turned;
    turned.reserve(count_);
    for (std::size_t i = 0; i < count_; ++i) {
      const std::size_t k = i / stride % q;
      const std::size_t first = i - k * stride;
      ball& total = turned.emplace_back(values[first]);
      for (std::size_t j = 1; j < q; ++j) {
        acb_addmul(total.raw(), values[first + j * stride].raw(), zeta[j * k % q].raw(), precision);
      }
    }
    values = std::move(turned);
    stride *= q;
  }
}

conjugate_roots::conjugate_roots(context& c, const element& x, std::int64_t p,
                                 const conjugations& sigmas)
    : c_(c), x_(x), p_(p), sigmas_(sigmas), turns_(sigmas.count()) {}

std::vector<ball> conjugate_roots::conjugates_of(const element& y, slong precision) {
  std::vector<ball> values(sigmas_.count(), ball(precision));
  for (const term& t : y.terms()) {
    c_.limit.charge(2 * ball_work(precision));
    values[sigmas_.class_of(t.powers)] +=
        c_.numbers.of(t.powers, precision) * ball(t.coefficient, precision);
  }
  sigmas_.transform(values, c_.limit);
  for (std::size_t sigma = 0; sigma < values.size(); ++sigma) {
    if (sigmas_.opposite(sigma) == sigma) values[sigma] = values[sigma].real_part();
    values[sigma] /= ball(y.denominator(), precision);
  }
  return values;
}

/// The conjugates of x, precise enough to tell the half-plane of each.
const std::vector<ball>& conjugate_roots::conjugates(slong precision) {
  return at_precision(conjugates_, precision, [&] {
    for (slong bits = precision;; bits *= 2) {
      std::vector<ball> values = conjugates_of(x_, bits);
      if (std::ranges::all_of(values, [](const ball& z) { return z.accurate_bits() >= 8; })) {
        return values;
      }
    }
  });
}

/// Some root for one of each pair of opposite conjugations: the real one, if there is one.
const std::vector<ball>& conjugate_roots::roots(slong precision) {
  return at_precision(roots_, precision, [&] {
    std::vector<ball> values = conjugates(precision);
    // Rounding must not carry a number across the cut, so one on the left is negated first.
    if (left_.empty()) {
      for (const ball& z : values) left_.push_back(z.real_sign() < 0);
    }
    for (std::size_t sigma = 0; sigma < values.size(); ++sigma) {
      if (sigmas_.opposite(sigma) < sigma) continue;
      c_.limit.charge(100 * ball_work(precision));
      ball& z = values[sigma];
      z = left_[sigma] ? pow(-z, {1, p_}) * ball::unity(p_ == 2 ? fraction(1, 2) : 1, precision)
                       : pow(z, {1, p_});
    }
    return values;
  });
}

bool conjugate_roots::is_open(std::size_t sigma) const {
  const std::size_t other = sigmas_.opposite(sigma);
  return other > sigma || (other == sigma && p_ == 2 && sigma != 0);
}

/// The sum of the terms that are settled, and then p - 1 turns of each open one. The last turn is
/// minus the sum of those.
std::vector<ball> conjugate_roots::terms_of_trace(const element& weight, slong precision) {
  const std::vector<ball> weights = conjugates_of(weight, precision);
  const std::vector<ball>& z = roots(precision);
  const ball zeta = ball::unity({2, p_}, precision);
  std::vector<ball> terms(1, ball(precision));
  for (std::size_t sigma = 0; sigma < z.size(); ++sigma) {
    const std::size_t other = sigmas_.opposite(sigma);
    if (other < sigma) continue;
    ball term = weights[sigma] * z[sigma] * ball(other == sigma ? 1 : 2, precision);
    if (!is_open(sigma)) terms[0] += term.real_part();
    for (std::int64_t k = 1; k < p_ && is_open(sigma); ++k, term *= zeta) {
      c_.limit.charge(4 * ball_work(precision));
      terms.push_back(term.real_part());
    }
  }
  return terms;
}

bool conjugate_roots::read_choices(const integer_vector& relation, std::size_t start) {
  const integer& one = relation[start];
  if (one.is_zero()) return false;
  auto next = relation.begin() + static_cast<std::ptrdiff_t>(start) + 1;
  for (std::size_t sigma = 0; sigma < turns_.size(); ++sigma) {
    if (!is_open(sigma)) continue;
    const auto first = std::exchange(next, next + (p_ - 1));
    turns_[sigma] = std::find(first, next, one) - first;
    const bool last = turns_[sigma] == p_ - 1;
    if (std::count(first, next, last ? -one : 0) != p_ - (last ? 1 : 2)) return false;
  }
  return true;
}

bool conjugate_roots::choose(const std::vector<std::vector<element>>& classes, slong bits) {
  if (sigmas_.dimension() <= static_cast<double>(classes[0].size() + 1)) return true;
  // With a term in every class, the trace allows no choice but the right one.
  for (std::uint64_t seed = 0; seed < weights_tried; ++seed) {
    std::vector<term> terms;
    for (const std::vector<element>& basis : classes) {
      const std::uint64_t size =
          1 + mix(seed * classes.size() + terms.size()) % largest_trace_weight;
      terms.push_back({basis[0].leading().powers, static_cast<slong>(size)});
    }
    const element weight(std::move(terms), 1);
    const auto numbers = [&](slong precision) {
      std::vector<ball> values;
      for (const element& m : classes[0]) values.push_back(c_.numbers.of(m, precision));
      for (ball& z : terms_of_trace(weight, precision)) values.push_back(std::move(z));
      return values;
    };
    const auto accept = [&](const integer_vector& relation) {
      return read_choices(relation, classes[0].size());
    };
    if (find_relation({numbers, accept, 0, 2 * bits}, c_.limit)) return true;
  }
  return false;
}

ball conjugate_roots::part(std::size_t j, slong precision) {
  const auto parts = [&] {
    std::vector<ball> values = roots(precision);
    for (std::size_t sigma = 0; sigma < values.size(); ++sigma) {
      const std::size_t other = sigmas_.opposite(sigma);
      if (other < sigma) {
        acb_conj(values[sigma].raw(), values[other].raw());
      } else if (turns_[sigma] != 0) {
        values[sigma] *= ball::unity({2 * turns_[sigma], p_}, precision);
      }
    }
    sigmas_.transform(values, c_.limit);
    return values;
  };
  return at_precision(parts_, precision, parts)[sigmas_.opposite(j)].real_part() /
         ball(static_cast<slong>(sigmas_.count()), precision);
}

}  // namespace surd
