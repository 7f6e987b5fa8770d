// Keeps denominators and bounds as the gates are made, and runs the circuit at each prime over p.
#include "arith/unity_circuit.h"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "arith/factoring.h"

namespace surd {
namespace {

/// p lies just above 2^61, which leaves the bounds a factor of two for their rounding.
constexpr ulong least_modulus = ulong{1} << 61;
constexpr double largest_bound = 0x1p60;
/// There is a run for each primitive root, so past this the tower's sparse sums are cheaper.
constexpr std::int64_t largest_index = 1 << 10;

ulong root_of_order(ulong n, ulong p) {
  const std::vector<slong> primes = prime_divisors(static_cast<slong>(n));
  const ulong inverse = n_preinvert_limb(p);
  for (ulong a = 2;; ++a) {
    const ulong z = n_powmod2_ui_preinv(a, (p - 1) / n, p, inverse);
    const auto is_lower = [&](slong q) { return n_powmod2_ui_preinv(z, n / q, p, inverse) == 1; };
    if (std::ranges::none_of(primes, is_lower)) return z;
  }
}

}  // namespace

unity_circuit::gate unity_circuit::add(const step& made) {
  steps_.push_back(made);
  return static_cast<gate>(steps_.size() - 1);
}

unity_circuit::gate unity_circuit::root(fraction e) {
  index_ = checked_lcm(index_, e.den());
  return add({.is = step::kind::root, .exponent = (e * fraction(1, 2)).fractional_part() * 2});
}

unity_circuit::gate unity_circuit::sum(std::span<const multiple> terms) {
  const auto denominator_of = [&](const multiple& t) {
    return checked_product(t.coefficient.den(), steps_[t.of].denominator);
  };
  step made{.is = step::kind::sum, .bound = 0};
  for (const multiple& t : terms) {
    made.denominator = checked_lcm(made.denominator, denominator_of(t));
  }
  made.first = static_cast<std::uint32_t>(summands_.size());
  for (const multiple& t : terms) {
    const auto weight = checked_product(t.coefficient.num(), made.denominator / denominator_of(t));
    made.bound += std::abs(static_cast<double>(weight)) * steps_[t.of].bound;
    summands_.push_back({t.of, weight});
  }
  made.second = static_cast<std::uint32_t>(summands_.size());
  return add(made);
}

unity_circuit::gate unity_circuit::product(gate a, gate b) {
  return add({.is = step::kind::product,
              .denominator = checked_product(steps_[a].denominator, steps_[b].denominator),
              .bound = steps_[a].bound * steps_[b].bound,
              .first = a,
              .second = b});
}

/// The gates modulo p, with `primitive` for (-1)^(1/index).
void unity_circuit::evaluate(std::uint64_t p, std::uint64_t primitive,
                             std::vector<std::uint64_t>& values) const {
  const ulong inverse = n_preinvert_limb(p);
  const auto times = [&](ulong a, ulong b) { return n_mulmod2_preinv(a, b, p, inverse); };
  std::vector<ulong> powers(2 * index_, 1);
  for (std::size_t k = 1; k < powers.size(); ++k) powers[k] = times(powers[k - 1], primitive);
  for (std::size_t i = 0; i < steps_.size(); ++i) {
    const step& s = steps_[i];
    if (s.is == step::kind::root) {
      values[i] = powers[s.exponent.num() * (index_ / s.exponent.den())];
    } else if (s.is == step::kind::product) {
      values[i] = times(values[s.first], values[s.second]);
    } else {
      ulong total = 0;
      for (std::uint32_t j = s.first; j < s.second; ++j) {
        const ulong term = times(values[summands_[j].of], std::abs(summands_[j].weight));
        total = summands_[j].weight < 0 ? n_submod(total, term, p) : n_addmod(total, term, p);
      }
      values[i] = total;
    }
  }
}

std::vector<unity_circuit::gate> unity_circuit::zeros_among(std::vector<gate> candidates,
                                                            budget& limit) const {
  std::erase_if(candidates, [&](gate g) { return !(steps_[g].bound < largest_bound); });
  if (candidates.empty() || index_ > largest_index) return {};
  limit.charge(30000);
  const auto n = static_cast<ulong>(2 * index_);
  ulong p = (least_modulus / n + 1) * n + 1;
  while (n_is_prime(p) == 0) p += n;
  const ulong z = root_of_order(n, p);
  std::vector<std::uint64_t> values(steps_.size());
  for (ulong k = 1; k < n && !candidates.empty(); ++k) {
    if (std::gcd(k, n) != 1) continue;
    limit.charge(6 * static_cast<work>(n + steps_.size() + summands_.size()));
    evaluate(p, n_powmod2_ui_preinv(z, k, p, n_preinvert_limb(p)), values);
    std::erase_if(candidates, [&](gate g) { return values[g] != 0; });
  }
  return candidates;
}

}  // namespace surd
