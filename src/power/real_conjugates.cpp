// Evaluates the real conjugates by a Hadamard transform.
#include "power/real_conjugates.h"

#include "arith/prime_field.h"

namespace surd {
namespace {

void hadamard_transform(std::vector<ball>& values) {
  for (std::size_t half = 1; half < values.size(); half *= 2) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      if ((i & half) != 0) continue;
      ball difference = values[i] - values[i + half];
      values[i] += values[i + half];
      values[i + half] = std::move(difference);
    }
  }
}

}  // namespace

real_conjugates::real_conjugates(context& c, const element& x, std::int64_t p,
                                 const monomial_group& group)
    : c_(c), x_(x), p_(p) {
  // Keep the changes of sign that are independent on the group: each is a vector over F_2.
  periods indices;
  for (const auto& [lead, g] : group.generators()) cover(indices, g);
  modular_system span(2, group.generators().size());
  for (const auto& [atom, n] : indices) {
    if (n % 2 != 0) continue;
    const grading flip{atom, 0, n, 2};
    std::vector<ulong> signs;
    for (const auto& [lead, g] : group.generators()) signs.push_back(flip.class_of(g));
    signs.push_back(0);
    if (span.add(std::move(signs)) == modular_system::effect::new_pivot) flips_.push_back(flip);
  }
}

std::size_t real_conjugates::class_of(const monomial& m) const {
  std::size_t bits = 0;
  for (std::size_t i = 0; i < flips_.size(); ++i) {
    bits |= static_cast<std::size_t>(flips_[i].class_of(m)) << i;
  }
  return bits;
}

ball real_conjugates::part_of_root(std::size_t j, slong precision) {
  if (!parts_.contains(precision)) {
    c_.limit.charge(static_cast<work>(count() * (40 + 4 * flips_.size())) * ball_work(precision));
    std::vector<ball> values(count(), ball(precision));
    for (const term& t : x_.terms()) {
      values[class_of(t.powers)] += c_.numbers.of(element({t}, x_.denominator()), precision);
    }
    hadamard_transform(values);
    for (ball& z : values) {
      z = z.real_sign() < 0 ? -pow(-z, {1, p_}) : pow(z, {1, p_}).real_part();
      z /= ball(static_cast<slong>(count()), precision);
    }
    hadamard_transform(values);
    parts_.emplace(precision, std::move(values));
  }
  return parts_.at(precision)[j];
}

}  // namespace surd
