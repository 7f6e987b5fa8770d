// Factor, then solve each factor by its shape. Every formula takes each root once, on any branch,
// and gets the other roots from it by field operations, so no branch can be wrong.
#include "solve/solver.h"

#include "sign/sign.h"

namespace surd {
namespace {

/// A formula solves degree 4 and less even unfactored, so those take no norm of a higher degree.
constexpr std::size_t formula_degree = 4;
constexpr double largest_optional_norm = 48;

factoring effort_for(const ring_polynomial& f) {
  return degree(f) <= formula_degree ? factoring::cheap : factoring::irreducible;
}

quotient rational(slong num, slong den) { return {element::rational(num, den)}; }

/// The monic h of this degree, without constant term, whose power begins as f does. If f is some
/// g(h), it is this one (Kozen and Landau). The recurrence is that of a power series' root.
ring_polynomial approximate_root(const polynomial_ring& ring, const ring_polynomial& f,
                                 std::size_t d) {
  const std::size_t n = degree(f);
  const auto r = static_cast<slong>(n / d);
  ring_polynomial h(d + 1);
  h[d] = {1};
  for (std::size_t k = 1; k < d; ++k) {
    for (std::size_t j = 1; j <= k; ++j) {
      const quotient weight = rational(static_cast<slong>(j) - r * static_cast<slong>(k - j),
                                       r * static_cast<slong>(k));
      h[d - k] = ring.plus(h[d - k], ring.times(weight, ring.times(f[n - j], h[d - k + j])));
    }
  }
  return h;
}

/// Whether f, seen from its centre, is a constant plus the polynomial that gives u^n + v^n in terms
/// of u + v and u*v. Every cubic is.
bool is_dickson(const polynomial_ring& ring, const ring_polynomial& f) {
  const auto n = static_cast<slong>(degree(f));
  quotient expected = ring.central_coefficient(f, 2);
  const quotient p = ring.times(expected, rational(1, n));
  for (slong k = 3; k < n; ++k) {
    if (k % 2 == 0) {
      const quotient ratio = rational((n - k + 2) * (n - k + 1), k / 2 * (n - k / 2));
      expected = ring.times(expected, ring.times(p, ratio));
    }
    const quotient found = ring.central_coefficient(f, k);
    if (!(k % 2 == 0 ? ring.plus(found, -expected) : found).num.is_zero()) return false;
  }
  return true;
}

/// The only p for which f, of degree 2m, can be reciprocal. Then f[m-k] = p^k * f[m+k], and
/// Euclid's algorithm on the k that occur leads from those powers to p: p = p^3 / p^2. If the k
/// have a common divisor d, f is a composition with x^d, and is solved as that.
std::optional<quotient> product_of_pairs(const polynomial_ring& ring, const ring_polynomial& f) {
  if (degree(f) % 2 != 0) return std::nullopt;
  const std::size_t m = degree(f) / 2;
  for (std::size_t k = 1; k <= m; ++k) {
    if (f[m - k].num.is_zero() != f[m + k].num.is_zero()) return std::nullopt;
  }
  slong d = 0;
  quotient power{1};  // p^d
  for (std::size_t k = 1; k <= m && d != 1; ++k) {
    if (f[m + k].num.is_zero()) continue;
    quotient other = ring.over(f[m - k], f[m + k]);  // p^e
    for (auto e = static_cast<slong>(k); e != 0; d = std::exchange(e, d % e)) {
      if (d >= e) power = ring.over(power, ring.raised(other, d / e));
      std::swap(power, other);
    }
    // What is left is p^0. Unless it is 1, the next powers would only grow.
    if (!ring.plus(other, {-1}).num.is_zero()) return std::nullopt;
  }
  return d == 1 ? std::optional(power) : std::nullopt;
}

void append(root_list& all, const root_list& more) {
  all.insert(all.end(), more.begin(), more.end());
}

}  // namespace

std::optional<root_list> solver::roots_of(const ring_polynomial& f) {
  const monomial_group field = field_of(c_.atoms, f);
  // Only factoring finds that a symbolic sum of radicals is a power.
  const bool hides_powers = field.order() > 1 && ring_.depends(f) != dependence::algebraic;
  if (degree(f) == 1 || (!hides_powers && is_binomial(ring_, f))) return as_binomial(f);
  const ring_factors factors = formal_factors(ring_, f, effort_for(f));
  auto roots =
      over_factors(factors, [&](const ring_polynomial& g) { return over_field(g, field); });
  if (roots) return roots;
  // A factor need not have the shape of the whole, or of the part that has its multiplicity.
  const ring_polynomial culprit = unsolved_;
  if (degree(culprit) < degree(f)) roots = by_shape(f);
  if (const ring_factors parts = squarefree_parts(ring_, factors);
      !roots && parts.size() > 1 && parts.size() < factors.size()) {
    roots = over_factors(parts, [&](const ring_polynomial& g) { return roots_of(g); });
  }
  unsolved_ = culprit;
  return roots;
}

std::optional<root_list> solver::over_factors(const ring_factors& factors, const method& solve) {
  root_list all;
  for (const auto& [g, k] : factors) {
    const auto roots = solve(g);
    if (!roots) return std::nullopt;
    for (std::int64_t i = 0; i < k; ++i) append(all, *roots);
  }
  return all;
}

ring_factors solver::field_factors(const ring_polynomial& f, const monomial_group& field) {
  if (field.order() == 1) return {{f, 1}};
  if (degree(f) > formula_degree) return factors_over(ring_, f, field, factoring::irreducible);
  ring_factors found{{f, 1}};
  if (field.order() * static_cast<double>(degree(f)) > largest_optional_norm) return found;
  try {
    c_.limit.try_optional(effort::trial,
                          [&] { found = factors_over(ring_, f, field, factoring::cheap); });
  } catch (const undecided_divisor&) {
    // The formulas may not need that divisor.
  }
  return found;
}

/// For a formal factor of a polynomial over this field.
std::optional<root_list> solver::over_field(const ring_polynomial& f, const monomial_group& field) {
  const monomial_group own = field_of(c_.atoms, f);
  const bool plain = own.order() == 1 || ring_.depends(f) == dependence::algebraic;
  if (degree(f) == 1 || (plain && is_binomial(ring_, f))) return as_binomial(f);
  const method shape = [&](const ring_polynomial& g) { return by_shape(g); };
  if (auto roots = over_factors(field_factors(f, own), shape)) return roots;
  if (field.order() == own.order()) return std::nullopt;
  return over_factors(field_factors(f, field), shape);
}

std::optional<root_list> solver::by_shape(const ring_polynomial& f) {
  if (is_binomial(ring_, f)) return as_binomial(f);
  if (auto roots = cyclotomic_roots(ring_, f)) return roots;
  const std::size_t n = degree(f);
  if (n % 2 == 1 && is_dickson(ring_, f)) return by_cardano(f);
  for (std::size_t d = 2; d < n; ++d) {
    if (n % d != 0) continue;
    if (auto roots = as_composition(f, d)) return roots;
  }
  if (const auto product = product_of_pairs(ring_, f)) {
    if (auto roots = as_reciprocal(f, *product)) return roots;
  }
  if (n == 4) return by_ferrari(f);
  unsolved_ = f;
  return std::nullopt;
}

/// cos(t)^2 - 1 shows its square only as -sin(t)^2.
formula solver::radicand(formula x) const {
  if (relations_ != nullptr && x.is_leaf()) x.value = relations_->as_radicand(x.value);
  return x;
}

/// The solutions of f = value.
root_list solver::as_binomial(const ring_polynomial& f, const formula& value) {
  if (degree(f) == 1) return {add(c_.atoms, -f[0], value)};
  return binomial_roots(c_, ring_.centre(f), static_cast<std::int64_t>(degree(f)),
                        radicand(add(c_.atoms, value, -ring_.central_coefficient(f, degree(f)))));
}

std::optional<root_list> solver::as_composition(const ring_polynomial& f,
                                                std::size_t inner_degree) {
  const ring_polynomial inner = approximate_root(ring_, f, inner_degree);
  ring_polynomial outer;
  for (ring_polynomial rest = f; !rest.empty();) {
    auto [higher, digit] = ring_.divide(std::move(rest), inner);
    if (digit.size() > 1) return std::nullopt;
    outer.push_back(digit.empty() ? quotient() : digit[0]);
    rest = std::move(higher);
  }
  const auto values = roots_of(outer);
  if (!values) return std::nullopt;
  const bool binomial = is_binomial(ring_, inner);
  root_list all;
  for (const formula& value : *values) {
    ring_polynomial fibre = inner;
    if (!binomial) fibre[0] = ring_.reduced(-value_of(c_, value));
    const auto roots = binomial ? as_binomial(inner, value) : roots_of(fibre);
    if (!roots) return std::nullopt;
    append(all, *roots);
  }
  return all;
}

/// If the roots pair up with this product, f(x) = x^m * g(x + product/x).
std::optional<root_list> solver::as_reciprocal(const ring_polynomial& f, const quotient& product) {
  const std::size_t m = degree(f) / 2;
  for (std::size_t k = 1; k <= m; ++k) {
    const quotient mirrored = ring_.times(f[m + k], ring_.raised(product, static_cast<slong>(k)));
    if (!ring_.plus(f[m - k], -mirrored).num.is_zero()) return std::nullopt;
  }
  // Dickson's polynomials give x^k + (product/x)^k in terms of the sum.
  ring_polynomial outer(m + 1);
  outer[0] = f[m];
  ring_polynomial previous{{2}};
  ring_polynomial dickson{{0}, {1}};
  for (std::size_t k = 1; k <= m; ++k) {
    ring_polynomial next = dickson;
    next.insert(next.begin(), quotient());
    for (std::size_t j = 0; j <= k; ++j) {
      outer[j] = ring_.plus(outer[j], ring_.times(f[m + k], dickson[j]));
      if (j < k) next[j] = ring_.plus(next[j], -ring_.times(product, previous[j]));
    }
    previous = std::exchange(dickson, std::move(next));
  }
  const auto sums = roots_of(outer);
  if (!sums) return std::nullopt;
  root_list all;
  for (const formula& sum : *sums) {
    const formula mean = multiply(c_.atoms, rational(1, 2), sum);
    const formula square = mean.is_leaf() ? formula(ring_.raised(mean.value, 2)) : pow(mean, 2);
    append(all, binomial_roots(c_, mean, 2, radicand(add(c_.atoms, square, -product))));
  }
  return all;
}

/// x^3 + 3*p*x - 2*q has the roots u + v, where u*v = -p and the cubes are q +- sqrt(q^2 + p^3). So
/// has Dickson's polynomial of any odd degree n, with n for 3 (de Moivre). p is not zero, so
/// neither is u. For a real cubic the first root is the greatest real one.
root_list solver::by_cardano(const ring_polynomial& f) {
  const auto n = static_cast<slong>(degree(f));
  const quotient p = ring_.times(ring_.central_coefficient(f, 2), rational(1, n));
  const quotient q = ring_.times(ring_.central_coefficient(f, n), rational(-1, 2));
  ring_.require_nonzero(p);
  const formula root = some_root(c_, ring_.plus(ring_.raised(q, 2), ring_.raised(p, n)), 2);
  const formula u = some_root(c_, add(c_.atoms, q, root), n);
  formula v = multiply(c_.atoms, -p, pow(u, -1));
  if (u.is_leaf() && ring_.depends(f) == dependence::algebraic) {
    const formula other = some_root(c_, add(c_.atoms, {q, -root.value}), n);
    if (other.is_leaf()) {
      v = on_branch(c_, other.value, n, [&](slong precision) { return enclose(c_, v, precision); });
    }
  }
  root_list roots;
  for (slong k = 0; k < n; ++k) {
    const formula first = multiply(c_.atoms, quotient{root_of_unity({2 * k, n})}, u);
    const formula second = multiply(c_.atoms, quotient{root_of_unity({-2 * k, n})}, v);
    roots.push_back(add(c_.atoms, add(c_.atoms, ring_.centre(f), first), second));
  }
  return roots;
}

/// A root in the field if there is one, and a positive one if there is a choice.
formula solver::resolvent_root(const ring_polynomial& resolvent) {
  std::optional<quotient> best;
  for (const auto& [formal, times] : formal_factors(ring_, resolvent, factoring::cheap)) {
    for (const auto& [g, k] : field_factors(formal, field_of(c_.atoms, formal))) {
      if (degree(g) == 1 && (!best || signs_of(c_, *best) != signs::positive)) best = -g[0];
    }
  }
  if (best) return *best;
  // As a sum of one term it stays out of the ring, which could only make its roots longer.
  return {formula::kind::sum, {by_shape(resolvent).value().front()}};
}

/// x^4 + p*x^2 + q*x + r, with q not zero, has a quadratic factor x^2 - s*x + ... for each s whose
/// square is a root z of the resolvent.
root_list solver::by_ferrari(const ring_polynomial& f) {
  const quotient p = ring_.central_coefficient(f, 2);
  const quotient q = ring_.central_coefficient(f, 3);
  const quotient r = ring_.central_coefficient(f, 4);
  ring_.require_nonzero(q);
  const formula z = resolvent_root({-ring_.raised(q, 2),
                                    ring_.plus(ring_.raised(p, 2), ring_.times({-4}, r)),
                                    ring_.times({2}, p),
                                    {1}});
  const formula s = some_root(c_, z, 2);
  const formula reciprocal = s.is_leaf() ? formula(ring_.over({1}, s.value)) : pow(s, -1);
  const formula even = add(c_.atoms, ring_.times({-2}, p), multiply(c_.atoms, quotient{-1}, z));
  root_list roots;
  for (const int sign : {1, -1}) {
    const formula odd = multiply(c_.atoms, ring_.times({-2 * sign}, q), reciprocal);
    const formula gap = some_root(c_, add(c_.atoms, even, odd), 2);
    const formula mean = add(c_.atoms, ring_.centre(f), multiply(c_.atoms, rational(sign, 2), s));
    for (const int side : {1, -1}) {
      roots.push_back(add(c_.atoms, mean, multiply(c_.atoms, rational(side, 2), gap)));
    }
  }
  return roots;
}

}  // namespace surd
