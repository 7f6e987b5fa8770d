// Factoring over the integers, at a cost that is known beforehand.
//
// FLINT's time follows the number of local factors that it must recombine, and that can be large
// for a sparse polynomial of modest degree. So the square-free parts come first, an image in one
// variable shows most of them to be irreducible, and the rest are charged by their local factors.
// FLINT's factors count only once they have been multiplied back.
#include "arith/mpoly.h"

#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <iterator>

#include "arith/polynomial.h"

namespace surd {
namespace {

using flint::extent;
using flint::mpoly;
using flint::ring;
using flint::unload;
using mpoly_factors =
    flint::in_ring<fmpz_mpoly_factor_struct, fmpz_mpoly_factor_init, fmpz_mpoly_factor_clear>;
using dense = owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear>;

/// The most that factoring::cheap spends on one step.
constexpr work cheap_step = 2e7;
/// Up to this degree in one variable, recombination is quick even if every local factor is linear.
constexpr double few_local_factors = 16;

/// Whether the product of the factors is a, up to an integer. It costs less than finding them did.
bool multiplies_to(const factor_list& factors, const polynomial& a) {
  const ring r(static_cast<slong>(a[0].exponents.size()), ORD_LEX);
  mpoly product(r);
  fmpz_mpoly_one(product.get(), r);
  for (const auto& [f, k] : factors) {
    mpoly power(r);
    load(power, f, r);
    if (fmpz_mpoly_pow_ui(power.get(), power.get(), k, r) == 0) flint::too_large();
    fmpz_mpoly_mul(product.get(), product.get(), power.get(), r);
  }
  if (product.get()->length == 0) return false;
  mpoly wanted(r);
  load(wanted, a, r);
  integer content;
  fmpz_tdiv_q(content.raw(), wanted.get()->coeffs, product.get()->coeffs);
  fmpz_mpoly_scalar_mul_fmpz(product.get(), product.get(), content.raw(), r);
  return fmpz_mpoly_equal(product.get(), wanted.get(), r) != 0;
}

template <class Algorithm>
factor_list factors_by(Algorithm algorithm, const polynomial& a) {
  const ring r(static_cast<slong>(a[0].exponents.size()), ORD_LEX);
  mpoly product(r);
  load(product, a, r);
  mpoly_factors found(r);
  if (algorithm(found.get(), product.get(), r) == 0) flint::too_large();
  factor_list result;
  for (slong i = 0; i < found.get()->num; ++i) {
    result.emplace_back(unload(found.get()->poly + i, r), fmpz_get_si(found.get()->exp + i));
  }
  return result;
}

bool is_constant(const polynomial& a) {
  return a.size() == 1 && std::ranges::max(a[0].exponents) == 0;
}

polynomial derivative(const polynomial& a, std::size_t v) {
  polynomial result;
  for (polynomial_term t : a) {
    if (t.exponents[v] == 0) continue;
    t.coefficient *= static_cast<slong>(t.exponents[v]--);
    result.push_back(std::move(t));
  }
  return result;
}

work squarefree_work(const extent& size) { return (size.variables + 2) * size.gcd(); }

/// Appends the square-free parts of a^k, split by their contents in each variable.
void append_flints_parts(factor_list& parts, const polynomial& a, slong k, budget& limit) {
  if (is_constant(a)) return;
  const extent size(a);
  budget::require_memory(size.monomials * (size.variables + size.words) * 8);
  limit.charge(squarefree_work(size));
  for (auto& [f, j] : factors_by(fmpz_mpoly_factor_squarefree, a)) {
    parts.emplace_back(std::move(f), j * k);
  }
}

/// FLINT's gcd(a, a') has no known cost for a large a. So Musser's algorithm, on our gcd, takes the
/// powers apart in one variable after another, until what is left is small.
factor_list squarefree_parts(polynomial a, budget& limit) {
  factor_list parts;
  for (std::size_t v = 0; v < a[0].exponents.size(); ++v) {
    const extent size(a);
    if (flint::gcd_risk(size, size) <= flint::tolerated_risk) break;
    if (size.degrees[v] == 0) continue;
    limit.charge(size.conversion());
    polynomial_gcd step = gcd(a, derivative(a, v), limit);
    a = std::move(step.gcd);
    polynomial distinct = std::move(step.first_cofactor);
    for (slong k = 1; !is_constant(distinct); ++k) {
      step = gcd(distinct, a, limit);
      append_flints_parts(parts, step.first_cofactor, k, limit);
      distinct = std::move(step.gcd);
      a = std::move(step.second_cofactor);
    }
  }
  append_flints_parts(parts, a, 1, limit);
  return parts;
}

/// The factors of A*x^2 + B*x + C, which has no content, are the primitive parts of 2*A*x + B +- s
/// if the discriminant is s^2. FLINT 2.9 errs here from nine variables on: where the width of its
/// exponents does not divide a word, it takes some monomials for squares that are none.
factor_list quadratic_factors(const polynomial& f, std::size_t x, budget& limit) {
  const ring r(static_cast<slong>(f[0].exponents.size()), ORD_LEX);
  std::array<polynomial, 3> in_x;
  for (polynomial_term t : f) {
    const ulong k = std::exchange(t.exponents[x], 0);
    if (k != 1) t.coefficient *= 2;
    in_x[k].push_back(std::move(t));
  }
  mpoly twice_a(r);
  mpoly b(r);
  mpoly twice_c(r);
  load(twice_a, in_x[2], r);
  load(b, in_x[1], r);
  load(twice_c, in_x[0], r);
  mpoly discriminant(r);
  mpoly scratch(r);
  fmpz_mpoly_mul(discriminant.get(), b.get(), b.get(), r);
  fmpz_mpoly_mul(scratch.get(), twice_a.get(), twice_c.get(), r);
  fmpz_mpoly_sub(discriminant.get(), discriminant.get(), scratch.get(), r);
  if (fmpz_mpoly_repack_bits(scratch.get(), discriminant.get(), FLINT_BITS / 2, r) == 0) {
    flint::too_large();
  }
  mpoly root(r);
  if (fmpz_mpoly_sqrt(root.get(), scratch.get(), r) == 0) return {{f, 1}};
  fmpz_mpoly_mul(scratch.get(), root.get(), root.get(), r);
  if (fmpz_mpoly_equal(scratch.get(), discriminant.get(), r) == 0) flint::wrong_answer();
  factor_list found;
  for (const auto plus_or_minus : {fmpz_mpoly_add, fmpz_mpoly_sub}) {
    plus_or_minus(scratch.get(), b.get(), root.get(), r);
    polynomial_gcd reduced = gcd(in_x[2], unload(scratch.get(), r), limit);
    for (polynomial_term& t : reduced.first_cofactor) t.exponents[x] = 1;
    std::ranges::move(reduced.second_cofactor, std::back_inserter(reduced.first_cofactor));
    found.emplace_back(std::move(reduced.first_cofactor), 1);
  }
  return found;
}

/// The value of the i-th variable in an image. Different attempts give different points.
integer coordinate(std::size_t i, ulong attempt) {
  return static_cast<slong>(1 + attempt * (i + 1));
}

/// The image of a in its variable `kept`.
void specialize(dense& image, const polynomial& a, std::size_t kept, ulong attempt) {
  for (const polynomial_term& t : a) {
    integer value = t.coefficient;
    for (std::size_t i = 0; i < t.exponents.size(); ++i) {
      if (i != kept) value *= pow(coordinate(i, attempt), t.exponents[i]);
    }
    integer old;
    fmpz_poly_get_coeff_fmpz(old.raw(), image, static_cast<slong>(t.exponents[kept]));
    fmpz_poly_set_coeff_fmpz(image, static_cast<slong>(t.exponents[kept]), (old + value).raw());
  }
}

/// f as a polynomial in the variable `kept` of so many.
polynomial embedded(const dense& f, std::size_t kept, std::size_t variables) {
  polynomial terms;
  for (slong k = 0; k < f->length; ++k) {
    if (fmpz_is_zero(f->coeffs + k) != 0) continue;
    terms.push_back({std::vector<ulong>(variables), integer::copy_of(f->coeffs + k)});
    terms.back().exponents[kept] = k;
  }
  return terms;
}

/// The fewest factors that the square-free f has modulo the three primes that FLINT will try, once
/// it has divided by the variable.
double local_factors(const dense& given) {
  dense f;
  fmpz_poly_shift_right(f, given, fmpz_is_zero(given->coeffs) != 0 ? 1 : 0);
  slong fewest = f->length;
  int tried = 0;
  for (ulong p = 2; tried < 3; p = n_nextprime(p, 1)) {
    owned<nmod_poly_struct, nmod_poly_init, nmod_poly_clear> image(p);
    fmpz_poly_get_nmod_poly(image, f);
    if (image->length != f->length || image->coeffs[0] == 0 ||
        nmod_poly_is_squarefree(image) == 0) {
      continue;
    }
    owned<nmod_poly_factor_struct, nmod_poly_factor_init, nmod_poly_factor_clear> found;
    nmod_poly_factor(found, image);
    fewest = std::min(fewest, found->num);
    ++tried;
  }
  return static_cast<double>(fewest);
}

/// a with each variable moved by `direction` times its coordinate.
polynomial translated(const polynomial& a, ulong attempt, int direction) {
  const std::size_t n = a[0].exponents.size();
  const ring r(static_cast<slong>(n), ORD_LEX);
  std::deque<mpoly> images;
  std::vector<fmpz_mpoly_struct*> addresses;
  for (std::size_t i = 0; i < n; ++i) {
    addresses.push_back(images.emplace_back(r).get());
    fmpz_mpoly_gen(addresses[i], static_cast<slong>(i), r);
    fmpz_mpoly_add_fmpz(addresses[i], addresses[i], (coordinate(i, attempt) * direction).raw(), r);
  }
  mpoly given(r);
  mpoly moved(r);
  load(given, a, r);
  if (fmpz_mpoly_compose_fmpz_mpoly(moved.get(), given.get(), addresses.data(), r, r) == 0) {
    flint::too_large();
  }
  return unload(moved.get(), r);
}

/// Splits a square-free polynomial that has no content in any variable.
class splitter {
 public:
  splitter(const polynomial& a, factoring kind, budget& limit)
      : a_(a), size_(a), kind_(kind), limit_(limit), degrees_(size_.degrees) {
    std::erase(degrees_, 0);
    std::ranges::sort(degrees_);
    kept_ = std::ranges::find(size_.degrees, degrees_.front()) - size_.degrees.begin();
  }

  factor_list run() {
    if (degrees_.front() == 1) return whole();
    if (degrees_.front() == 2) {
      return afford(2e4 + 2 * size_.gcd() + 20 * size_.terms * size_.terms * size_.words)
                 ? quadratic_factors(a_, kept_, limit_)
                 : whole();
    }
    if (degrees_.size() == 1) return in_one_variable();
    // An irreducible image of the same degree proves a irreducible, and by Hilbert's theorem few
    // images are not.
    std::optional<std::pair<std::size_t, ulong>> best;
    for (const ulong attempt : {1, 2, 3}) {
      if (!afford(size_.terms * size_.variables * 4 * gcd_work(image_words()))) return whole();
      dense image;
      specialize(image, a_, kept_, attempt);
      if (image->length <= static_cast<slong>(degrees_.front()) ||
          fmpz_poly_is_squarefree(image) == 0) {
        continue;
      }
      if (!afford_factoring(image)) return whole();
      const std::size_t count = by_flint(embedded(image, 0, 1)).size();
      if (count == 1) return whole();
      best = std::min(best.value_or(std::pair(count, attempt)), {count, attempt});
    }
    return degrees_.size() == 2 && best ? in_two_variables(best->second, best->first)
                                        : in_many_variables();
  }

 private:
  factor_list whole() const { return {{a_, 1}}; }
  double image_words() const { return size_.words + size_.degree * size_.variables / 16; }

  bool afford(work cost) {
    if (kind_ == factoring::cheap && cost > cheap_step) return false;
    limit_.charge(cost);
    return true;
  }

  /// Van Hoeij's recombination takes about the fourth power of the number of local factors.
  bool afford_factoring(const dense& f) {
    const auto n = static_cast<double>(f->length - 1);
    const auto words = static_cast<double>(fmpz_poly_max_limbs(f));
    // Fast multiplication keeps local factoring and lifting about quadratic from degree 100 on.
    const work local = n * n * (std::min(n, 100.0) + 200) * 10 * words;
    if (!afford(2e4 + local + 20 * n * gcd_work(words))) return false;
    if (n <= few_local_factors) return true;
    const double r = local_factors(f);
    return afford(100 * r * r * r * r);
  }

  // Before 3.2, FLINT's sparse methods abort on some inputs (its issue 1998). Zassenhaus's is
  // dense.
  static factor_list by_flint(const polynomial& a) {
    const bool safe = __FLINT_RELEASE >= 30200 || a[0].exponents.size() < 3;
    return safe ? factors_by(fmpz_mpoly_factor, a) : factors_by(fmpz_mpoly_factor_zassenhaus, a);
  }

  /// x^n - 1 and x^n + 1 have the most local factors, and need none: theirs are cyclotomic.
  factor_list in_one_variable() {
    const ulong n = degrees_.front();
    if (!afford(300 * size_.degree * size_.degree)) return whole();
    const bool binomial = a_.size() == 2 && abs(a_[0].coefficient) == abs(a_[1].coefficient);
    dense f;
    if (!binomial) {
      specialize(f, a_, kept_, 0);
      return afford_factoring(f) ? by_flint(a_) : whole();
    }
    const bool plus = a_[0].coefficient == a_[1].coefficient;
    factor_list found;
    for (ulong d = 1; d <= 2 * n; ++d) {
      if (2 * n % d != 0 || (n % d != 0) != plus) continue;
      fmpz_poly_cyclotomic(f, d);
      found.emplace_back(embedded(f, kept_, size_.degrees.size()), 1);
    }
    return found;
  }

  /// FLINT lifts from the first usable image among 0, 1, -1 and so on, where a sparse polynomial
  /// splits into far too many factors (its issue 2408). So a good point is moved to the origin.
  /// That makes the polynomial dense, and each factor of the image must then be lifted in full.
  factor_list in_two_variables(ulong attempt, std::size_t image_factors) {
    const double box = static_cast<double>(degrees_[0] + 1) * static_cast<double>(degrees_[1] + 1);
    const bool moved = size_.degree > few_local_factors / 2;
    const double per_entry = moved ? 100 * static_cast<double>(image_factors - 1) : 30;
    if (!afford(2e4 + box * (size_.degree + 20) * per_entry * image_words())) return whole();
    if (!moved) return by_flint(a_);
    factor_list found = by_flint(translated(a_, attempt, 1));
    for (auto& [f, once] : found) f = translated(f, attempt, -1);
    return found;
  }

  /// The worst case of an image in two variables, and before FLINT 3.2 a lifting through every
  /// monomial.
  factor_list in_many_variables() {
    double box = 1;
    for (const ulong d : degrees_) box *= static_cast<double>(d + 1);
    const double face = size_.degree * static_cast<double>(degrees_.rbegin()[1]);
    const work lifting =
        __FLINT_RELEASE >= 30200 ? 20 * size_.gcd() : box * size_.words * (2e4 + 80 * size_.terms);
    return afford(15 * face * face * std::sqrt(face) + lifting) ? true_factors(by_flint(a_))
                                                                : whole();
  }

  /// A change of monomials can show FLINT 2.9 a quadratic factor, which it may split although it is
  /// irreducible. That factor is what the guesses that divide a leave of it.
  factor_list true_factors(factor_list guesses) const {
    if (multiplies_to(guesses, a_)) return guesses;
    factor_list found;
    polynomial rest = a_;
    for (auto& [f, once] : guesses) {
      if (auto quotient = is_constant(f) ? std::nullopt : exact_quotient(rest, f, limit_)) {
        rest = std::move(*quotient);
        found.emplace_back(std::move(f), 1);
      }
    }
    if (!is_constant(rest)) found.emplace_back(std::move(rest), 1);
    return found;
  }

  const polynomial& a_;
  extent size_;
  factoring kind_;
  budget& limit_;
  std::vector<ulong> degrees_;  ///< Those that are not zero, in increasing order.
  std::size_t kept_;            ///< The variable of the least of them.
};

}  // namespace

factor_list factors(const polynomial& a, factoring kind, budget& limit) {
  if (kind == factoring::cheap && squarefree_work(extent(a)) > cheap_step) return {{a, 1}};
  factor_list result = squarefree_parts(a, limit);
  if (kind != factoring::squarefree) {
    for (const auto& [part, k] : std::exchange(result, {})) {
      for (auto& [f, once] : splitter(part, kind, limit).run()) {
        result.emplace_back(std::move(f), k);
      }
    }
  }
  if (!multiplies_to(result, a)) flint::wrong_answer();
  return result;
}

}  // namespace surd
