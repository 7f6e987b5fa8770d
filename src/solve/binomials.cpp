// All n-th roots differ by roots of unity, so the first may be taken on any branch. That is why the
// formulas hold for all values of the symbols, and why whole powers may leave a root.
#include "solve/binomials.h"

#include <flint/fmpz_poly.h>

#include <map>
#include <numeric>

#include "arith/factoring.h"
#include "arith/owned.h"
#include "field/polynomials.h"
#include "root/constructible.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// m / phi(m) stays below this for every m that a budget can reach.
constexpr ulong largest_totient_ratio = 7;

/// The minimal polynomial of exp(2*Pi*I/m), or of twice its real part.
ring_polynomial model_polynomial(budget& limit, ulong m, bool cosine) {
  limit.charge(2000 * static_cast<work>(m) * (cosine ? 1 + static_cast<work>(m) / 50 : 1));
  owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear> model;
  (cosine ? fmpz_poly_cos_minpoly : fmpz_poly_cyclotomic)(model, m);
  ring_polynomial f;
  for (slong k = 0; k < model->length; ++k) f.push_back({integer::copy_of(model->coeffs + k)});
  return f;
}

/// The s for which the roots of f, seen from their centre, are s times those of the model. Then the
/// k-th central coefficients differ by s^k, so the second and an odd one give s.
std::optional<quotient> similarity(const polynomial_ring& ring, const ring_polynomial& f,
                                   const ring_polynomial& model) {
  if (f == model) return quotient{1};
  quotient square;
  quotient scale;
  for (std::size_t k = 2; k <= degree(f); ++k) {
    const quotient ours = ring.central_coefficient(f, k);
    const quotient theirs = ring.central_coefficient(model, k);
    if (ours.num.is_zero() != theirs.num.is_zero() || (k == 2 && ours.num.is_zero())) {
      return std::nullopt;
    }
    if (ours.num.is_zero()) continue;
    if (k == 2) square = ring.over(ours, theirs);
    const quotient even = ring.times(theirs, ring.raised(square, static_cast<std::int64_t>(k / 2)));
    const quotient odd = ring.over(ours, even);
    if (k % 2 == 1 && scale.num.is_zero()) {
      scale = odd;
      if (!ring.plus(ring.raised(scale, 2), -square).num.is_zero()) return std::nullopt;
    }
    if (!ring.plus(odd, k % 2 == 1 ? -scale : quotient{-1}).num.is_zero()) return std::nullopt;
  }
  return scale.num.is_zero() ? std::nullopt : std::optional(scale);
}

root_list model_roots(context& c, std::int64_t m, bool cosine) {
  root_list roots;
  for (std::int64_t k = 1; k < (cosine ? (m + 1) / 2 : m); ++k) {
    if (std::gcd(k, m) != 1) continue;
    const element turn = root_of_unity({2 * k, m});
    const auto real =
        cosine && is_constructible(m) ? real_part_by_square_roots(c, turn.scaled(2)) : std::nullopt;
    roots.push_back(real.value_or(quotient{cosine ? turn + root_of_unity({-2 * k, m}) : turn}));
  }
  return roots;
}

quotient root_in_ring(context& c, const quotient& x, std::int64_t n) {
  if (x.num.is_zero()) return x;
  // x is the n-th power of `root`, times each entry of `left` to its key.
  quotient root{1};
  std::map<std::int64_t, quotient> left{{1, {1}}};
  const auto take = [&](const element& f, std::int64_t k) {
    const std::int64_t whole = fraction(k, n).floor();
    if (whole != 0) root = multiply(c.atoms, root, power(c.atoms, {f}, whole));
    if (k == whole * n) return;
    quotient& product = left.try_emplace(k - whole * n, quotient{1}).first->second;
    product = multiply(c.atoms, product, {f});
  };
  for (const auto& [side, sign] : {std::pair(&x.num, 1), std::pair(&x.den, -1)}) {
    if (c.atoms.depends(*side) == dependence::algebraic) {
      left[1] = multiply(c.atoms, left[1], power(c.atoms, {*side}, sign));
      continue;
    }
    const auto [content, primitive] = split_content(c.atoms, *side);
    const factorization found = content.is_rational()
                                    ? factorization{content, {}}
                                    : factor(c.atoms, content, factoring::squarefree);
    left[1] = multiply(c.atoms, left[1], power(c.atoms, {found.unit}, sign));
    for (const auto& [f, k] : found.factors) take(f, k * sign);
    // The principal root could not use this, for want of the sign of alpha.
    const auto split = c.atoms.depends(primitive) == dependence::symbolic && primitive.size() > 1
                           ? decompose(c, primitive, prime_divisors(n).front())
                           : std::nullopt;
    if (!split) {
      take(primitive, sign);
      continue;
    }
    take(split->root, sign * prime_divisors(n).front());
    root = multiply(c.atoms, root, root_in_ring(c, power(c.atoms, split->multiplier, sign), n));
  }
  for (const auto& [k, f] : left) {
    const signs sign = n % 2 == 1 ? signs_of(c, f) : signs::positive;
    const bool turned =
        sign.within(signs::nonpositive) ||
        (f.num.size() == 1 && !sign.is_one_sided() && f.num.leading().coefficient < 0);
    const quotient part = power(c, turned ? -f : f, {k, n});
    root = multiply(c.atoms, root, turned && k % 2 == 1 ? -part : part);
  }
  return root;
}

}  // namespace

formula some_root(context& c, const formula& x, std::int64_t n) {
  quotient root;
  if (x.is_leaf() &&
      c.limit.try_optional(effort::trial, [&] { root = root_in_ring(c, x.value, n); })) {
    return root;
  }
  // A radicand on the cut would have no narrow ball, and no reliable value in floating point.
  const ball z = enclose(c, x, 128);
  if (z.excludes_reals() || z.real_sign() >= 0) return pow(x, {1, n});
  return multiply(c.atoms, quotient{n % 2 == 1 ? -1 : root_of_unity({1, n})},
                  pow(multiply(c.atoms, quotient{-1}, x), {1, n}));
}

root_list binomial_roots(context& c, const formula& centre, std::int64_t n, const formula& value) {
  const formula first = some_root(c, value, n);
  root_list roots;
  for (std::int64_t k = 0; k < n; ++k) {
    c.limit.charge(1000);
    roots.push_back(
        add(c.atoms, centre, multiply(c.atoms, quotient{root_of_unity({2 * k, n})}, first)));
  }
  return roots;
}

bool is_binomial(const polynomial_ring& ring, const ring_polynomial& f) {
  for (std::size_t k = 2; k < degree(f); ++k) {
    if (!ring.central_coefficient(f, k).num.is_zero()) return false;
  }
  return true;
}

std::optional<root_list> cyclotomic_roots(const polynomial_ring& ring, const ring_polynomial& f) {
  context& c = ring.field();
  const ulong n = degree(f);
  c.limit.charge(500 * static_cast<work>(largest_totient_ratio * n));
  for (const bool cosine : {false, true}) {
    const ulong totient = cosine ? 2 * n : n;
    for (ulong m = totient + 1; m <= largest_totient_ratio * totient; ++m) {
      // Twice an odd m only changes the sign.
      if (m % 4 == 2 || n_euler_phi(m) != totient) continue;
      const ring_polynomial model = model_polynomial(c.limit, m, cosine);
      const auto scale = similarity(ring, f, model);
      if (!scale) continue;
      const quotient origin = ring.plus(ring.centre(f), -ring.times(*scale, ring.centre(model)));
      root_list roots = model_roots(c, static_cast<std::int64_t>(m), cosine);
      for (formula& r : roots) r = add(c.atoms, origin, multiply(c.atoms, *scale, r));
      return roots;
    }
  }
  return std::nullopt;
}

}  // namespace surd
