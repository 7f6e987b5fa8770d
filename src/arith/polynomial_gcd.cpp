// Multivariate gcds, at a cost that is known beforehand.
//
// Left to choose its algorithm, FLINT can take time quadratic in the number of terms: minutes for
// two polynomials of 10^5 terms whose gcd Zippel's algorithm finds in a second. So for large
// operands, images give the degrees and the size of the gcd first, and the algorithm is chosen by
// them.
#include <algorithm>
#include <map>

#include "arith/images.h"
#include "arith/mpoly.h"
#include "arith/polynomial.h"

namespace surd {
namespace {

using flint::extent;
using flint::mpoly;
using flint::ring;
using flint::unload;

/// Up to here, an estimate is not worth the images that would sharpen it.
constexpr work rough_estimate = 1e8;

/// Two polynomials in FLINT's form.
struct operands {
  operands(const polynomial& a, const polynomial& b)
      : r(static_cast<slong>(a[0].exponents.size()), ORD_LEX), first(r), second(r) {
    load(first, a, r);
    load(second, b, r);
  }

  ring r;
  mpoly first;
  mpoly second;
};

polynomial_gcd by_flints_choice(const polynomial& a, const polynomial& b) {
  operands given(a, b);
  mpoly divisor(given.r);
  mpoly first_cofactor(given.r);
  mpoly second_cofactor(given.r);
  if (fmpz_mpoly_gcd_cofactors(divisor.get(), first_cofactor.get(), second_cofactor.get(),
                               given.first.get(), given.second.get(), given.r) == 0) {
    flint::too_large();
  }
  return {unload(divisor.get(), given.r), unload(first_cofactor.get(), given.r),
          unload(second_cofactor.get(), given.r)};
}

/// How many monomials have at most these degrees, and at most this total degree.
double monomials_within(const std::vector<ulong>& degrees, double total_degree) {
  double box = 1;
  double simplex = 1;
  double variables = 0;
  for (const ulong d : degrees) {
    if (d == 0) continue;
    box *= static_cast<double>(d) + 1;
    simplex *= 1 + total_degree / ++variables;
  }
  return std::min(box, simplex);
}

/// The work of a / b, for a divisor b.
work division_work(const extent& a, const extent& b) {
  std::vector<ulong> degrees = a.degrees;
  for (std::size_t v = 0; v < degrees.size(); ++v) degrees[v] -= b.degrees[v];
  const double terms =
      std::min(a.terms, monomials_within(degrees, a.total_degree - b.total_degree));
  return a.conversion() + terms * b.terms * multiplication_work(a.words, b.words);
}

polynomial cofactor(const polynomial& a, const polynomial& divisor, budget& limit) {
  limit.charge(division_work(extent(a), extent(divisor)));
  operands given(a, divisor);
  mpoly result(given.r);
  if (fmpz_mpoly_divides(result.get(), given.first.get(), given.second.get(), given.r) == 0) {
    flint::wrong_answer();
  }
  return unload(result.get(), given.r);
}

/// Whether the first or the last coefficient in some variable is one term. So is a divisor's.
bool has_monomial_end(const polynomial& a, const extent& size) {
  for (std::size_t v = 0; v < size.degrees.size(); ++v) {
    for (const ulong end : {ulong{0}, size.degrees[v]}) {
      const auto is_at_end = [&](const polynomial_term& t) { return t.exponents[v] == end; };
      if (std::ranges::count_if(a, is_at_end) == 1) return true;
    }
  }
  return false;
}

class large_gcd {
 public:
  large_gcd(const polynomial& a, const polynomial& b, budget& limit)
      : a_(a), b_(b), first_(a), second_(b), limit_(limit), degrees_(gcd_degrees(a, b, limit)) {}

  polynomial run() const {
    if (std::ranges::max(degrees_) == 0) return {{degrees_, common_content()}};
    for (std::size_t v = 0; v < degrees_.size(); ++v) {
      if (first_.degrees[v] == 0 && second_.degrees[v] != 0) return with_coefficients(a_, b_, v);
      if (first_.degrees[v] != 0 && second_.degrees[v] == 0) return with_coefficients(b_, a_, v);
    }
    // FLINT sees these degrees too, and only divides.
    if (degrees_ == second_.degrees) return by(fmpz_mpoly_gcd, division_work(first_, second_));
    if (degrees_ == first_.degrees) return by(fmpz_mpoly_gcd, division_work(second_, first_));
    const work dense = brown_work();
    double terms = std::min(monomials_within(degrees_, first_.total_degree),
                            std::max(first_.terms, second_.terms));
    if (std::min(dense, zippel_work(terms)) > rough_estimate + 2 * zippel_work(1)) {
      terms = gcd_terms(a_, b_, terms, limit_);
    }
    const work sparse = zippel_work(terms);
    const work any = first_.gcd() + second_.gcd() + flint::gcd_risk(first_, second_);
    if (any < std::min(dense, sparse)) return by(fmpz_mpoly_gcd, any);
    return dense <= sparse ? by(fmpz_mpoly_gcd_brown, dense) : by(fmpz_mpoly_gcd_zippel, sparse);
  }

 private:
  integer common_content() const {
    integer content;
    for (const polynomial* f : {&a_, &b_}) {
      for (auto t = f->begin(); t != f->end() && !content.is_one(); ++t) {
        const double words = t->coefficient.words();
        limit_.charge(gcd_work(content.is_zero() ? 1 : content.words()) +
                      multiplication_work(words, content.words()));
        content = gcd(content, t->coefficient);
      }
    }
    return content;
  }

  /// The gcd of `divisor`, which lacks the variable v, and the coefficients of f in v.
  polynomial with_coefficients(polynomial divisor, const polynomial& f, std::size_t v) const {
    limit_.charge(first_.conversion() + second_.conversion());
    std::map<ulong, polynomial> by_degree;
    for (polynomial_term t : f) {
      const ulong k = std::exchange(t.exponents[v], 0);
      by_degree[k].push_back(std::move(t));
    }
    std::multimap<std::size_t, polynomial> by_size;
    for (auto& [k, c] : by_degree) by_size.emplace(c.size(), std::move(c));
    for (const auto& [size, c] : by_size) divisor = gcd(divisor, c, limit_).gcd;
    return divisor;
  }

  /// The work of a modular algorithm that takes `each` for one prime, and `combining` for each word
  /// in Chinese remaindering.
  work for_all_primes(work each, work combining) const {
    const double words = std::max(first_.words, second_.words);
    return words * (each + words * (2 * (first_.terms + second_.terms) + combining));
  }

  /// Brown's algorithm interpolates the gcd and both cofactors through every monomial, after
  /// scaling them by the gcd of the leading coefficients.
  work brown_work() const {
    double box = 1;
    for (std::size_t v = 0; v < degrees_.size(); ++v) {
      box *= 1 + static_cast<double>(std::max(first_.degrees[v], second_.degrees[v]) + degrees_[v]);
    }
    return for_all_primes(box * 8 * (20 + std::max(first_.degree, second_.degree)),
                          16 * (first_.terms + second_.terms));
  }

  /// For each variable, Zippel's algorithm takes an image and a univariate gcd for each of the
  /// gcd's terms. It scales them by linear algebra, unless a coefficient is a monomial.
  work zippel_work(double terms) const {
    const double highest = std::max(first_.degree, second_.degree);
    const double image = first_.terms + second_.terms + 2 * highest * highest;
    return for_all_primes(
        first_.variables * (400 + terms) * image + (is_monic_ ? 0 : terms * terms * terms),
        4 * terms);
  }

  template <class Algorithm>
  polynomial by(Algorithm algorithm, work cost) const {
    limit_.charge(first_.conversion() + second_.conversion() + cost);
    operands given(a_, b_);
    mpoly divisor(given.r);
    if (algorithm(divisor.get(), given.first.get(), given.second.get(), given.r) == 0) {
      flint::too_large();
    }
    return unload(divisor.get(), given.r);
  }

  const polynomial& a_;
  const polynomial& b_;
  extent first_;
  extent second_;
  budget& limit_;
  std::vector<ulong> degrees_;  ///< Bounds on those of the gcd.
  bool is_monic_ = has_monomial_end(a_, first_) || has_monomial_end(b_, second_);
};

}  // namespace

polynomial_gcd gcd(const polynomial& a, const polynomial& b, budget& limit) {
  const extent first(a);
  const extent second(b);
  if (flint::gcd_risk(first, second) <= flint::tolerated_risk) {
    for (const extent* size : {&first, &second}) {
      budget::require_memory(size->monomials * (size->variables + size->words) * 8);
      limit.charge(size->gcd());
    }
    return by_flints_choice(a, b);
  }
  const polynomial divisor = large_gcd(a, b, limit).run();
  return {divisor, cofactor(a, divisor, limit), cofactor(b, divisor, limit)};
}

}  // namespace surd
