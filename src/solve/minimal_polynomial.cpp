// The atoms of x span an algebra in which x has a characteristic polynomial. If the algebra is a
// field, that is a power of the minimal polynomial. Otherwise it is factored, and a ball picks the
// factor. Proving a field matters: sums of surds have the polynomials that are hardest to factor.
#include "solve/minimal_polynomial.h"

#include <flint/fmpz_poly.h>

#include <algorithm>

#include "arith/factoring.h"
#include "arith/owned.h"
#include "field/cyclotomic.h"
#include "field/norm.h"
#include "solve/field_certificate.h"

namespace surd {
namespace {

using dense = owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear>;

/// Up to this degree, factoring costs less than a proof that it is needless.
constexpr ulong quickly_factored_degree = 16;
/// A norm descends a step of prime degree p by p products in two variables.
constexpr slong largest_norm_step = 5;

/// Norms would also take conjugates that a root of unity does not have, as (-1)^(1/3) -> -1.
bool suits_norms(const periods& box) {
  return std::ranges::all_of(box, [](const auto& entry) {
    const auto [id, n] = entry;
    return n == 1 || prime_divisors(n).back() <= (id == tower::unity ? 2 : largest_norm_step);
  });
}

polynomial by_norm(context& c, const quotient& x) {
  const atom_id t = c.atoms.add_indeterminate();
  // The norm has a term for each dimension, so a hopeless one is refused before its first steps.
  double dimension = 0;
  for (const element* side : {&x.num, &x.den}) {
    dimension = std::max(dimension, monomial_group::of_tower(c.atoms, *side).order());
  }
  c.limit.charge(10 * dimension * dimension);
  element norm = c.atoms.multiply(x.den, element_of(t)) - x.num;
  // Step by step, since the cofactor that norm_of() keeps is far larger than the norm.
  while (norm.has_radicals()) norm = characteristic_coefficients(c.atoms, norm).back();
  if (norm.is_zero()) return by_norm(c, rationalized(c, x));
  polynomial f;
  for (const term& s : norm.terms()) {
    f.push_back({{static_cast<ulong>(exponent_of(t, s.powers).num())}, s.coefficient});
  }
  return f;
}

/// The trace of a whole x in an algebra of this dimension. Only the roots of unity have one, and it
/// is Ramanujan's sum.
integer trace(const element& x, const integer& dimension) {
  integer total;
  for (const term& t : x.terms()) {
    const fraction e = exponent_of(tower::unity, t.powers);
    if (t.powers.size() > (e == 0 ? 0U : 1U)) continue;
    const auto order = static_cast<ulong>((e * fraction(1, 2)).den());
    total +=
        t.coefficient * (dimension / static_cast<slong>(n_euler_phi(order))) * n_moebius_mu(order);
  }
  return total;
}

double dimension_of(context& c, const element& x, std::int64_t unity) {
  monomial_group others(c.limit);
  const monomial_group all = monomial_group::of_tower(c.atoms, x);
  for (auto [lead, g] : all.generators()) {
    std::erase_if(g, [](const atom_power& f) { return f.atom == tower::unity; });
    others.insert(g);
  }
  return others.order() * static_cast<double>(n_euler_phi(checked_product(unity, 2)));
}

/// By Newton's identities, from the traces of the powers of an algebraic integer.
polynomial by_traces(context& c, const element& x, std::int64_t unity) {
  const element whole = x.scaled(x.denominator());
  const double dimension = dimension_of(c, x, unity);
  c.limit.charge(50 * dimension * dimension);
  budget::require_memory(dimension * dimension / 8);
  const auto n = static_cast<slong>(dimension);
  dense sums;
  fmpz_poly_set_coeff_si(sums, 0, n);
  element power = 1;
  for (slong k = 1; k <= n; ++k) {
    power = c.atoms.multiply(power, whole);
    c.limit.charge(300 * static_cast<work>(power.size()));
    fmpz_poly_set_coeff_fmpz(sums, k, trace(power, n).raw());
  }
  const double words = static_cast<double>(fmpz_poly_max_limbs(sums)) + dimension / 64 +
                       dimension * (x.denominator().words() - 1);
  budget::require_memory(8 * dimension * words);
  c.limit.charge(dimension * dimension * multiplication_work(words / 2, words / 2) / 2);
  dense monic;
  fmpz_poly_power_sums_to_poly(monic, sums);
  polynomial f;
  integer scale = 1;
  for (slong k = 0; k <= n; ++k, scale *= x.denominator()) {
    const integer coefficient = integer::copy_of(monic->coeffs + k);
    if (!coefficient.is_zero()) f.push_back({{static_cast<ulong>(k)}, coefficient * scale});
  }
  return f;
}

std::vector<integer> coefficients_of(const polynomial& f) {
  std::vector<integer> dense_form;
  for (const polynomial_term& t : f) {
    if (t.exponents[0] >= dense_form.size()) dense_form.resize(t.exponents[0] + 1);
    dense_form[t.exponents[0]] = t.coefficient;
  }
  if (dense_form.back().sign() < 0) std::ranges::for_each(dense_form, &integer::negate);
  return dense_form;
}

/// The one of these coprime polynomials of which x is a root.
polynomial vanishing_factor(context& c, const quotient& x, factor_list candidates) {
  for (slong precision = 64; candidates.size() > 1; precision *= 2) {
    const ball z = c.numbers.of(x.num, precision) / c.numbers.of(x.den, precision);
    std::erase_if(candidates, [&](const auto& candidate) {
      const std::vector<integer> f = coefficients_of(candidate.first);
      c.limit.charge(5 * static_cast<work>(f.size()) * ball_work(precision));
      ball value(precision);
      for (std::size_t k = f.size(); k-- > 0;) value = value * z + ball(f[k], precision);
      return value.excludes_zero();
    });
  }
  return std::move(candidates.at(0).first);
}

}  // namespace

std::vector<integer> minimal_polynomial(context& c, const quotient& x) {
  if (x.num.is_zero()) return {0, 1};
  periods box = periods_in_tower(c.atoms, {x.num, x.den});
  // An inverse has far more terms, and its polynomial is the mirror image.
  if (x.num.size() == 1 && x.den.size() > 1) {
    std::vector<integer> mirror = minimal_polynomial(c, rationalized(c, inverse(c.atoms, x)));
    std::ranges::reverse(mirror);
    if (mirror.back().sign() < 0) std::ranges::for_each(mirror, &integer::negate);
    return mirror;
  }
  polynomial annihilator;
  if (suits_norms(box)) {
    annihilator = by_norm(c, x);
  } else {
    const element y = rationalized(c, x).num;
    box = periods_in_tower(c.atoms, {y});
    annihilator = by_traces(c, y, box.contains(tower::unity) ? box.at(tower::unity) : 1);
  }
  const polynomial f = vanishing_factor(c, x, factors(annihilator, factoring::squarefree, c.limit));
  std::vector<integer> coefficients = coefficients_of(f);
  const ulong degree = coefficients.size() - 1;
  if (degree > quickly_factored_degree && spans_field(c, box, degree)) return coefficients;
  return coefficients_of(vanishing_factor(c, x, factors(f, factoring::irreducible, c.limit)));
}

}  // namespace surd
