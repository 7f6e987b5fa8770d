// Groups the powers of integers under as few roots as stay short.
#include "ginac/write/surds.h"

#include "arith/factoring.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/pairs.h"

namespace surd {
namespace {

/// Joining two indices pays only while the radicand stays this short.
constexpr double short_radicand_bits = 10;
/// Nor may raising to the exponents' numerators add more than this.
constexpr double largest_growth_bits = 48;

/// The powers under one root, whose exponent is `step`.
struct shared_root {
  monomial powers;
  fraction step;
  double bits = 0;
  double growth = 0;
};

shared_root under_one_root(const tower& atoms, monomial m) {
  const std::int64_t n = order(m);
  std::int64_t common = 0;
  for (const atom_power& f : m) common = std::gcd(common, (f.exponent * n).num());
  shared_root root{pow(std::move(m), {n, common}), {common, n}};
  for (const atom_power& f : root.powers) {
    const auto bits = static_cast<double>(atoms[f.atom].base().bits()) - 0.5;
    root.bits += bits * f.exponent.approximation();
    root.growth += bits * (f.exponent.approximation() - 1);
  }
  return root;
}

}  // namespace

GiNaC::ex surd_power(const integer& radicand, fraction e) {
  if (radicand == -1 && e == fraction(1, 2)) return GiNaC::I;
  if (e < 0 || e > 1) return GiNaC::pow(GiNaC::ex(to_numeric(radicand)), to_numeric(e));
  return settled_power(to_numeric(radicand), to_numeric(e));
}

void append_surds(const tower& atoms, const monomial& m, GiNaC::exvector& factors) {
  std::map<std::int64_t, monomial, std::greater<>> by_index;
  fraction phase = 0;
  for (const atom_power& f : m) {
    if (f.atom == tower::unity) {
      phase = f.exponent;
    } else {
      by_index[f.exponent.den()].push_back(f);
    }
  }
  for (auto group = by_index.begin(); group != by_index.end(); ++group) {
    for (auto other = std::next(group); other != by_index.end();) {
      const bool joins =
          group->first % other->first == 0 &&
          under_one_root(atoms, group->second * other->second).bits <= short_radicand_bits;
      if (joins) group->second = group->second * other->second;
      other = joins ? by_index.erase(other) : std::next(other);
    }
    const shared_root root = under_one_root(atoms, group->second);
    if (root.growth > largest_growth_bits) {
      for (const atom_power& f : group->second) append_surds(atoms, {f}, factors);
      continue;
    }
    integer radicand = 1;
    for (const atom_power& f : root.powers) radicand *= pow(atoms[f.atom].base(), f.exponent.num());
    if (phase == root.step && phase.den() != 2) {
      radicand.negate();
      phase = 0;
    }
    factors.push_back(surd_power(radicand, root.step));
  }
  if (phase != 0) factors.push_back(surd_power(-1, phase));
}

power_split split_powers(const element& q, std::int64_t n, budget& limit) {
  integer outside = 1;
  integer inside = 1;
  integer denominator = 1;
  for (const int side : {1, -1}) {
    for (const integer_factor& f :
         bounded_factors(side > 0 ? q.leading().coefficient : q.denominator(), limit)) {
      const fraction e(side * f.multiplicity, n);
      const std::int64_t left = side * f.multiplicity - e.floor() * n;
      const double words =
          static_cast<double>(left) * static_cast<double>(f.base.bits()) / FLINT_BITS;
      budget::require_memory(8 * words);
      limit.charge(gcd_work(words));
      (side > 0 ? outside : denominator) *= pow(f.base, std::abs(e.floor()));
      inside *= pow(f.base, left);
    }
  }
  return {element::rational(outside, denominator), inside};
}

}  // namespace surd
