// Schoolbook arithmetic, with an exact zero test on every coefficient.
#include "solve/polynomial_ring.h"

#include "field/polynomials.h"
#include "sign/sign.h"

namespace surd {
namespace {

void trim(ring_polynomial& f) {
  while (!f.empty() && f.back().num.is_zero()) f.pop_back();
}

}  // namespace

quotient polynomial_ring::reduced(const quotient& a) const {
  c_.limit.charge(100);
  if (a.num.is_rational() && a.is_whole()) return a;
  // The formulas copy each coefficient several times.
  c_.limit.charge(1000 * static_cast<work>(a.num.size() + a.den.size()));
  quotient b = simplified(c_, a);
  if (c_.atoms.depends(b.den) == dependence::algebraic) b = rationalized(c_, b);
  const bool constant = c_.atoms.depends(b.num) == dependence::algebraic;
  return (constant ? vanishes(c_, b.num) : is_zero_(b).value_or(false)) ? quotient() : b;
}

quotient polynomial_ring::plus(const quotient& a, const quotient& b) const {
  return reduced(add(c_.atoms, {a, b}));
}

quotient polynomial_ring::times(const quotient& a, const quotient& b) const {
  return reduced(surd::multiply(c_.atoms, a, b));
}

quotient polynomial_ring::over(const quotient& a, const quotient& b) const {
  require_nonzero(b);
  return times(a, inverse(c_.atoms, b));
}

void polynomial_ring::require_nonzero(const quotient& a) const {
  if (c_.atoms.depends(a.num) != dependence::algebraic && is_zero_(a).value_or(true)) {
    throw undecided_divisor{a};
  }
}

quotient polynomial_ring::raised(const quotient& a, std::int64_t k) const {
  return reduced(power(c_.atoms, a, k));
}

quotient polynomial_ring::plus_product(const quotient& a, const quotient& b,
                                       const quotient& d) const {
  c_.limit.charge(100);
  return b.num.is_zero() || d.num.is_zero() ? a : plus(a, surd::multiply(c_.atoms, b, d));
}

ring_polynomial polynomial_ring::from_element(const element& f) const {
  ring_polynomial result;
  for (const auto& [key, coefficient] :
       components_over(f, [&](const atom_power& p) { return p.atom == x_; })) {
    const auto k = static_cast<std::size_t>(exponent_of(x_, key).num());
    if (k >= result.size()) {
      budget::require_memory(256 * static_cast<double>(k));
      c_.limit.charge(200 * static_cast<work>(k + 1 - result.size()));
      result.resize(k + 1);
    }
    result[k] = reduced({coefficient});
  }
  trim(result);
  return result;
}

element polynomial_ring::to_element(const ring_polynomial& f) const {
  std::vector<quotient> terms;
  for (std::size_t k = 0; k < f.size(); ++k) {
    const element x_k = c_.atoms.power(element_of(x_), static_cast<std::int64_t>(k));
    terms.push_back({c_.atoms.multiply(f[k].num, x_k), f[k].den});
  }
  return add(c_.atoms, std::move(terms)).num.primitive_part();
}

bool polynomial_ring::has_variable(const element& f) const {
  return f.any_power([&](const atom_power& p) { return p.atom == x_; });
}

dependence polynomial_ring::depends(const ring_polynomial& f) const {
  dependence most = dependence::algebraic;
  for (const quotient& a : f) most = std::max(most, surd::depends(c_.atoms, a));
  return most;
}

ring_polynomial polynomial_ring::monic(ring_polynomial f) const {
  const quotient scale = over({1}, f.back());
  for (quotient& a : f) a = times(a, scale);
  f.back() = {1};
  return f;
}

std::pair<ring_polynomial, ring_polynomial> polynomial_ring::divide(
    ring_polynomial f, const ring_polynomial& g) const {
  ring_polynomial q(f.size() < g.size() ? 0 : f.size() - degree(g));
  for (std::size_t i = q.size(); i-- > 0;) {
    q[i] = std::move(f.back());
    f.pop_back();
    const quotient factor = -q[i];
    for (std::size_t j = 0; j < degree(g); ++j) f[i + j] = plus_product(f[i + j], factor, g[j]);
  }
  trim(f);
  return {std::move(q), std::move(f)};
}

ring_polynomial polynomial_ring::gcd(ring_polynomial f, ring_polynomial g) const {
  while (!g.empty()) {
    g = monic(std::move(g));
    // Common factors cancel only over a denominator without radicals.
    for (quotient& a : g) {
      a = rationalized(c_, a);
      require_nonzero({a.den});
    }
    f = std::exchange(g, divide(std::move(f), g).second);
  }
  return f;
}

ring_polynomial polynomial_ring::derivative(const ring_polynomial& f) const {
  ring_polynomial result;
  for (std::size_t k = 1; k < f.size(); ++k) {
    result.push_back({f[k].num.scaled(static_cast<slong>(k)), f[k].den});
  }
  return result;
}

ring_polynomial polynomial_ring::shifted(ring_polynomial f, const quotient& a) const {
  for (std::size_t i = 0; i < degree(f) && !a.num.is_zero(); ++i) {
    for (std::size_t j = degree(f); j-- > i;) f[j] = plus_product(f[j], a, f[j + 1]);
  }
  return f;
}

quotient polynomial_ring::centre(const ring_polynomial& f) const {
  const quotient& next = f[degree(f) - 1];
  return {next.num.scaled(-1, static_cast<slong>(degree(f))), next.den};
}

quotient polynomial_ring::central_coefficient(const ring_polynomial& f, std::size_t k) const {
  const quotient a = centre(f);
  const std::size_t n = degree(f);
  if (a.num.is_zero()) return f[n - k];
  quotient total;
  integer binomial;
  fmpz_bin_uiui(binomial.raw(), n, k);
  for (std::size_t j = 0; j <= k; ++j) {
    total = plus_product({f[n - j].num.scaled(binomial), f[n - j].den}, total, a);
    if (j < k) binomial = binomial * static_cast<slong>(k - j) / static_cast<slong>(n - j);
  }
  return total;
}

}  // namespace surd
