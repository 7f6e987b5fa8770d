// Evaluates elements atom by atom, with Liouville's bound to end a search for zero.
#include "field/enclosure.h"

#include <bit>
#include <cmath>
#include <limits>

#include "arith/real_roots.h"

namespace surd {
namespace {

constexpr slong first_precision = 64;
/// Up to here, more precision is cheaper than the separation bound.
constexpr slong cheap_precision = 256;

double bit_length(std::uint64_t n) { return static_cast<double>(std::bit_width(n)); }

}  // namespace

const ball& enclosure::finest_power(atom_id id, std::int64_t den, slong precision) {
  const auto key = std::tuple(precision, id, den);
  if (const auto known = powers_.find(key); known != powers_.end()) return known->second;
  const atom& a = atoms_[id];
  const bool elementary = a.is_variable() || (a.sign.within(signs::nonnegative) && den <= 1000) ||
                          (den == 2 && id != tower::unity);
  atoms_.limit().charge(300 + ball_work(precision) * (elementary ? 4 * bit_length(den) : 200));
  ball value = ball::unknown(precision);
  if (id == tower::unity) {
    value = ball::unity({1, den}, precision);
  } else if (!a.is_variable()) {
    const ball radicand = of(a.radicand, precision);
    if (!a.sign.within(signs::nonnegative)) {
      value = pow(radicand, {1, den});
    } else if (radicand.real_sign() >= 0) {  // Otherwise the point lies outside the domain.
      value = nonnegative_pow(radicand, {1, den});
    }
  } else if (point_ != nullptr) {
    value = point_->value(id, precision);
  } else if (const auto* known = a.as<variable_atom>(); known != nullptr && known->value) {
    value = known->value(precision);
  }
  return powers_.emplace(key, std::move(value)).first->second;
}

ball enclosure::of(const monomial& m, slong precision) { return times(ball(1, precision), m); }

ball enclosure::times(ball product, const monomial& m) {
  const slong precision = product.precision();
  for (const atom_power& f : m) {
    const ball& root = finest_power(f.atom, f.exponent.den(), precision);
    atoms_.limit().charge(2 * ball_work(precision) * bit_length(std::abs(f.exponent.num())));
    if (f.exponent.num() == 1) {
      product *= root;
    } else {
      product *= pow(root, f.exponent.num());
    }
  }
  return product;
}

ball enclosure::of(const element& x, slong precision) {
  ball total(precision);
  for (const term& t : x.terms()) {
    atoms_.limit().charge(2 * ball_work(precision));
    total += times(ball(t.coefficient, precision), t.powers);
  }
  if (!x.denominator().is_one()) total /= ball(x.denominator(), precision);
  return total;
}

ball enclosure::accurate(const element& x, slong bits) {
  const auto enough = static_cast<slong>(std::bit_ceil(static_cast<ulong>(bits + 16)));
  for (slong precision = std::max(first_precision, enough);; precision *= 2) {
    ball z = of(x, precision);
    if (z.accurate_bits() >= bits) return z;
  }
}

// Liouville's inequality: a nonzero number of degree D and absolute height H is at least H^-D.
// The height of a polynomial's value is at most its length times each argument's height to its
// degree. The bound needs no independence of the atoms.
double enclosure::separation_bits(const element& x) const {
  std::map<atom_id, double> heights;
  periods indices;
  const auto height = [&](const element& y) {
    std::map<atom_id, double> degrees;
    for (const term& t : y.terms()) {
      for (const atom_power& f : t.powers) {
        degrees[f.atom] = std::max(degrees[f.atom], f.exponent.approximation());
      }
      cover(indices, t.powers);
    }
    double total = static_cast<double>(y.bits() + y.denominator().bits()) + bit_length(y.size());
    for (const auto& [id, degree] : degrees) total += degree * heights.at(id);
    return total;
  };
  double degree = 1;
  for (const atom_id id : atoms_.closure(x)) {
    if (!atoms_[id].is_variable()) {
      heights[id] = height(atoms_[id].radicand);
      continue;
    }
    const real_algebraic* value = point_ != nullptr ? point_->exactly(id) : nullptr;
    if (value == nullptr) return std::numeric_limits<double>::infinity();
    heights[id] = value->height();
    degree *= value->degree();
  }
  double bits = height(x) * degree;
  for (const auto& [id, n] : indices) bits *= static_cast<double>(n);
  return bits * 1.001 + 2;
}

std::optional<ball> enclosure::nonzero(const element& x) {
  if (x.is_zero()) return std::nullopt;
  double bound = std::numeric_limits<double>::infinity();
  for (slong precision = first_precision;; precision *= 2) {
    ball z = of(x, precision);
    if (z.excludes_zero()) return z;
    if (precision == cheap_precision) bound = separation_bits(x);
    if (bound < 1e15 && z.is_smaller_than_two_to_the(-static_cast<slong>(bound))) {
      return std::nullopt;
    }
  }
}

}  // namespace surd
