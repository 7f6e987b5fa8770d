// Each term is evaluated once, at a fixed point. Summed by their degree in a variable, the values
// give the image along that variable's axis through the point.
#include "arith/images.h"

#include <flint/nmod_poly.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numeric>
#include <random>
#include <span>

#include "arith/mpoly.h"

namespace surd {
namespace {

/// Products of two residues fit a word. Nobody writes this number by chance, as they might 2^31-1.
constexpr ulong prime = 3'915'728'041;
/// A discriminant that is no square has a square value at half of the points.
constexpr ulong discriminant_points = 4;

/// The terms at the k-th point.
std::vector<ulong> values_of(const polynomial& a, ulong k, budget& limit) {
  limit.charge(static_cast<work>(a.size()) * (20 + 20 * static_cast<work>(a[0].exponents.size())));
  std::vector<ulong> values;
  values.reserve(a.size());
  for (const polynomial_term& t : a) {
    limit.charge(t.coefficient.words());
    ulong value = t.coefficient.modulo(prime);
    ulong coordinate = 1'618'033'989 + k;
    for (const ulong e : t.exponents) {
      coordinate = (coordinate * coordinate + 1) % prime;
      if (e == 0) continue;
      const ulong power = e == 1 ? coordinate : n_powmod2(coordinate, static_cast<slong>(e), prime);
      value = value * power % prime;
    }
    values.push_back(value);
  }
  return values;
}

using dense_image = owned<nmod_poly_struct, nmod_poly_init, nmod_poly_clear>;

struct axis_image : dense_image {
  axis_image(const polynomial& a, const std::vector<ulong>& values, std::size_t v)
      : dense_image(prime) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      const auto k = static_cast<slong>(a[i].exponents[v]);
      nmod_poly_set_coeff_ui(*this, k, (nmod_poly_get_coeff_ui(*this, k) + values[i]) % prime);
    }
  }
};

/// The image on the curve where each variable is its coordinate times t to its weight.
struct curve_image : dense_image {
  curve_image(const polynomial& a, const std::vector<ulong>& values,
              const std::vector<ulong>& weights, budget& limit)
      : dense_image(prime) {
    limit.charge(static_cast<work>(a.size()) * (30 + 2 * static_cast<work>(weights.size())));
    for (std::size_t i = 0; i < a.size(); ++i) {
      const double degree = std::inner_product(
          weights.begin(), weights.end(), a[i].exponents.begin(), 0.0, std::plus(),
          [](ulong w, ulong e) { return static_cast<double>(w) * static_cast<double>(e); });
      budget::require_memory(64 * degree);
      const auto k = static_cast<slong>(degree);
      nmod_poly_set_coeff_ui(*this, k, (nmod_poly_get_coeff_ui(*this, k) + values[i]) % prime);
    }
  }
};

/// Euclid's algorithm is quadratic, and the half-gcd takes over from it.
void take_gcd(dense_image& divisor, const dense_image& f, const dense_image& g, budget& limit) {
  const auto longer = static_cast<double>(std::max(f->length, g->length));
  const auto shorter = static_cast<double>(std::min(f->length, g->length));
  limit.charge(300 + 4 * longer * std::min(shorter + 2, 15 * std::sqrt(shorter + 2)));
  nmod_poly_gcd(divisor, f, g);
}

/// A common factor of the coefficients in v is no monomial, so it needs a variable whose exponent
/// varies within each of them.
bool is_primitive_quadratic(const polynomial& a, std::size_t v) {
  std::array<const polynomial_term*, 3> first{};
  std::array<std::uint64_t, 3> varying{};
  for (const polynomial_term& t : a) {
    const ulong k = t.exponents[v];
    if (first[k] == nullptr) first[k] = &t;
    for (std::size_t w = 0; w < t.exponents.size(); ++w) {
      if (t.exponents[w] != first[k]->exponents[w]) varying[k] |= std::uint64_t{1} << w % 64;
    }
  }
  std::uint64_t everywhere = ~std::uint64_t{0};
  for (const int k : {0, 1, 2}) {
    if (first[k] != nullptr) everywhere &= varying[k];
  }
  return everywhere == 0;
}

bool has_nonsquare_discriminant(const polynomial& a, std::size_t v, budget& limit) {
  for (ulong k = 0; k < discriminant_points; ++k) {
    const std::vector<ulong> values = values_of(a, k, limit);
    std::array<ulong, 3> in_v{};
    for (std::size_t i = 0; i < a.size(); ++i) {
      ulong& total = in_v[a[i].exponents[v]];
      total = (total + values[i]) % prime;
    }
    const ulong discriminant = in_v[1] * in_v[1] % prime + 4 * (prime - in_v[0] * in_v[2] % prime);
    if (n_jacobi(static_cast<slong>(discriminant % prime), prime) < 0) return true;
  }
  return false;
}

}  // namespace

bool may_divide(const polynomial& b, const polynomial& a, budget& limit) {
  const flint::extent above(a);
  const flint::extent below(b);
  if (!std::ranges::equal(above.degrees, below.degrees, std::greater_equal())) return false;
  const std::vector<ulong> dividend = values_of(a, 0, limit);
  const std::vector<ulong> divisor = values_of(b, 0, limit);
  for (std::size_t v = 0; v < below.degrees.size(); ++v) {
    if (below.degrees[v] == 0) continue;
    const auto degree = static_cast<double>(above.degrees[v]);
    budget::require_memory(64 * degree);
    limit.charge(300 + 20 * (above.terms + below.terms) +
                 5 * degree * std::min(static_cast<double>(below.degrees[v] + 2), 400.0));
    const axis_image by(b, divisor, v);
    if (by->length == 0) continue;
    dense_image remainder(prime);
    nmod_poly_rem(remainder, axis_image(a, dividend, v), by);
    if (remainder->length != 0) return false;
  }
  return true;
}

std::vector<ulong> gcd_degrees(const polynomial& a, const polynomial& b, budget& limit) {
  const flint::extent first(a);
  const flint::extent second(b);
  const std::vector<ulong> first_values = values_of(a, 0, limit);
  const std::vector<ulong> second_values = values_of(b, 0, limit);
  std::vector<ulong> degrees(first.degrees.size());
  for (std::size_t v = 0; v < degrees.size(); ++v) {
    degrees[v] = std::min(first.degrees[v], second.degrees[v]);
    if (degrees[v] == 0) continue;
    const auto highest = static_cast<double>(std::max(first.degrees[v], second.degrees[v]));
    budget::require_memory(64 * highest);
    limit.charge(20 * (first.terms + second.terms + highest));
    const axis_image f(a, first_values, v);
    // The gcd keeps its degree in the image if a does.
    if (static_cast<ulong>(f->length) <= first.degrees[v]) continue;
    dense_image divisor(prime);
    take_gcd(divisor, f, axis_image(b, second_values, v), limit);
    degrees[v] = std::min(degrees[v], static_cast<ulong>(nmod_poly_degree(divisor)));
  }
  return degrees;
}

// Tripled weights spread the terms of the gcd over more powers of t. Once most of those are missing
// from its image, and spreading shows few new ones, few terms still collide.
double gcd_terms(const polynomial& a, const polynomial& b, double most, budget& limit) {
  const std::vector<ulong> first_values = values_of(a, 0, limit);
  const std::vector<ulong> second_values = values_of(b, 0, limit);
  std::vector<ulong> weights(a[0].exponents.size());
  std::minstd_rand random;  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must charge alike.
  double seen = 0;
  while (2 * seen < most) {
    for (ulong& w : weights) w = 3 * w + 1 + random() % 8;
    dense_image divisor(prime);
    take_gcd(divisor, curve_image(a, first_values, weights, limit),
             curve_image(b, second_values, weights, limit), limit);
    const std::span all(divisor->coeffs, divisor->length);
    const auto is_term = [](ulong c) { return c != 0; };
    const auto terms = static_cast<double>(std::ranges::count_if(all, is_term));
    const auto spread = static_cast<double>(all.end() - std::ranges::find_if(all, is_term));
    if (terms <= 1.5 * seen && (terms <= 1 || 2 * terms < spread)) return 2 * std::max(terms, seen);
    seen = std::max(terms, seen);
  }
  return most;
}

bool is_seen_irreducible(const polynomial& a, budget& limit) {
  const flint::extent size(a);
  for (const ulong degree : {1, 2}) {
    for (std::size_t v = 0; v < size.degrees.size(); ++v) {
      if (size.degrees[v] != degree) continue;
      limit.charge(size.terms * size.variables);
      if (is_primitive_quadratic(a, v)) {
        return degree == 1 || has_nonsquare_discriminant(a, v, limit);
      }
    }
  }
  return false;
}

}  // namespace surd
