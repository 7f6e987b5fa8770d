// A polynomial with no common monomial is irreducible if one of its variables stands once, in the
// first power. A binomial is square-free, and each of its factors holds all its variables. So two
// such polynomials are coprime unless their variables are the same. The roots of symbols count as
// variables too.
#include "ginac/passes/already_simple.h"

#include <cln/integer.h>
#include <flint/fmpz_poly.h>

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <optional>
#include <vector>

#include "arith/owned.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/operands.h"
#include "ginac/expr/pairs.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

/// One bit for each symbol.
using symbol_set = std::uint64_t;

/// The pairs of sums are compared.
constexpr std::size_t most_factors = 32;
constexpr std::int64_t highest_dense_degree = 16;

class symbol_numbering {
 public:
  /// Empty for anything but one of the first 64 commuting symbols.
  symbol_set of(const ex& e) {
    if (!is_a<symbol>(e)) return 0;
    const unsigned serial = serial_of(ex_to<symbol>(e));
    const auto place = std::find(serials_.begin(), serials_.begin() + count_, serial);
    if (place == serials_.end()) return 0;
    const symbol_set bit = symbol_set{1} << (place - serials_.begin());
    if (place != serials_.begin() + count_) return bit;
    if (e.return_type() != return_types::commutative) return 0;
    has_real = has_real || e.info(info_flags::real);
    serials_[count_++] = serial;
    return bit;
  }

  bool has_real = false;

 private:
  std::array<unsigned, 64> serials_{};
  std::ptrdiff_t count_ = 0;
};

/// Where the symbols stand in a sum of monomials.
struct support {
  symbol_set all = 0;
  symbol_set common = ~symbol_set{0};
  symbol_set repeated = 0;
  symbol_set linear = 0;
  symbol_set rooted = 0;
  symbol_set inverted = 0;
  std::int64_t highest = 0;
  std::int64_t step = 0;  ///< The gcd of the whole exponents.

  /// False unless the term is a product of powers of symbols.
  bool add_term(const ex& term, symbol_numbering& symbols) {
    symbol_set own = 0;
    const auto add_power = [&](const ex& base, const ex& exponent) {
      const symbol_set x = symbols.of(base);
      const auto e = x != 0 && is_exactly_a<numeric>(exponent)
                         ? to_fraction(ex_to<numeric>(exponent))
                         : std::nullopt;
      if (!e) return false;
      if (*e < 0) inverted |= x;
      own |= x;
      if (*e == 1) linear |= x;
      if (!e->is_integer()) rooted |= x;
      highest = std::max(highest, e->num());
      step = std::gcd(step, e->num());
      return true;
    };
    const bool monomial =
        is_exactly_a<mul>(term)
            ? std::ranges::all_of(pairs_of(ex_to<mul>(term)),
                                  [&](const expair& f) { return add_power(f.rest, f.coeff); })
        : is_exactly_a<GiNaC::power>(term) ? add_power(term.op(0), term.op(1))
                                           : add_power(term, 1);
    repeated |= all & own;
    all |= own;
    common &= own;
    return monomial;
  }
};

/// A sum that is square-free and no shorter when factored, with its exponent in the product.
struct plain_factor {
  ex sum;
  numeric exponent;
  support at;
  bool irreducible;  ///< As a polynomial in the symbols themselves.

  bool has_constant() const { return !overall_coefficient_of(ex_to<GiNaC::add>(sum)).is_zero(); }
};

/// For a*x^2 + b*x + c.
bool has_rational_zeros(const GiNaC::add& quadratic) {
  const epvector& terms = pairs_of(quadratic);
  const bool linear_first = is_a<symbol>(terms[0].rest);
  const auto& b = ex_to<numeric>(terms[linear_first ? 0 : 1].coeff);
  const auto& a = ex_to<numeric>(terms[linear_first ? 1 : 0].coeff);
  const numeric discriminant = b * b - 4 * a * overall_coefficient_of(quadratic);
  cln::cl_I root;
  return !discriminant.is_negative() &&
         cln::sqrtp(cln::the<cln::cl_I>(discriminant.to_cl_N()), &root);
}

std::optional<plain_factor> as_plain_factor(const ex& e, const numeric& exponent,
                                            symbol_numbering& symbols) {
  if (!is_exactly_a<GiNaC::add>(e)) return std::nullopt;
  const GiNaC::add& sum = ex_to<GiNaC::add>(e);
  support at;
  std::int64_t content = 0;
  const auto add_coefficient = [&](const numeric& z) {
    const auto q = to_fraction(z);
    if (q) content = std::gcd(content, q->num());
    return q && q->is_integer();
  };
  if (!add_coefficient(overall_coefficient_of(sum))) return std::nullopt;
  const bool has_constant = content != 0;
  for (const expair& t : pairs_of(sum)) {
    if (!add_coefficient(ex_to<numeric>(t.coeff)) || !at.add_term(t.rest, symbols)) {
      return std::nullopt;
    }
  }
  // A root that stands in two terms could be collected.
  if (content != 1 || (!has_constant && at.common != 0) || (at.rooted & at.repeated) != 0) {
    return std::nullopt;
  }
  const std::size_t terms = sum.nops();
  const bool quadratic = terms == 3 && has_constant && std::has_single_bit(at.all) &&
                         at.rooted == 0 && at.highest == 2;
  const bool irreducible = (at.linear & ~at.repeated) != 0 || (terms == 2 && at.step == 1) ||
                           (quadratic && !has_rational_zeros(sum));
  if (!irreducible && terms > 2) return std::nullopt;
  // A complex denominator cannot leave a root.
  if (at.inverted != 0 && (terms > 2 || exponent.is_integer() || at.repeated != 0)) {
    return std::nullopt;
  }
  return plain_factor{e, exponent, at, irreducible && (at.rooted | at.inverted) == 0};
}

/// For sums with whole exponents in one symbol.
bool are_coprime(const plain_factor& f, const plain_factor& g) {
  using dense = owned<fmpz_poly_struct, fmpz_poly_init, fmpz_poly_clear>;
  std::array<dense, 2> both;
  for (const int k : {0, 1}) {
    const GiNaC::add& sum = ex_to<GiNaC::add>((k == 0 ? f : g).sum);
    fmpz_poly_set_si(both[k], overall_coefficient_of(sum).to_long());
    for (const expair& t : pairs_of(sum)) {
      const slong degree =
          is_exactly_a<GiNaC::power>(t.rest) ? ex_to<numeric>(t.rest.op(1)).to_long() : 1;
      fmpz_poly_set_coeff_si(both[k], degree, ex_to<numeric>(t.coeff).to_long());
    }
  }
  fmpz_poly_gcd(both[0], both[0], both[1]);
  return fmpz_poly_degree(both[0]) == 0;
}

/// Whether the two may have a common factor, or a product that is shorter.
bool may_interact(const plain_factor& f, const plain_factor& g) {
  if (f.at.all != g.at.all) return false;
  // The roots of complex f and g join only if a*f + b*g is a constant.
  if (f.exponent == g.exponent &&
      (f.exponent.is_integer() || f.has_constant() || g.has_constant())) {
    return true;
  }
  if (f.irreducible && g.irreducible) return (f.sum + g.sum).is_zero();
  const auto is_dense = [](const support& at) {
    return std::has_single_bit(at.all) && (at.rooted | at.inverted) == 0 &&
           at.highest <= highest_dense_degree;
  };
  return !is_dense(f.at) || !is_dense(g.at) || !are_coprime(f, g);
}

/// The symbols of a product in which each stands in the first power, and otherwise none.
symbol_set as_plain_monomial(const ex& e, symbol_numbering& symbols) {
  support at;
  const bool plain = is_exactly_a<mul>(e) && overall_coefficient_of(ex_to<mul>(e)) == 1 &&
                     at.add_term(e, symbols) && at.linear == at.all;
  return plain ? at.all : 0;
}

}  // namespace

bool is_already_simple(const ex& e, const settings& options) {
  if (!options.assumptions.empty() || options.real_roots) return false;
  epvector alone;
  if (is_exactly_a<GiNaC::power>(e) && is_exactly_a<numeric>(e.op(1))) {
    alone.emplace_back(e.op(0), e.op(1));
  } else if (!is_exactly_a<mul>(e)) {
    alone.emplace_back(e, 1);
  } else if (!overall_coefficient_of(ex_to<mul>(e)).is_rational() || e.nops() > most_factors) {
    return false;
  }
  symbol_numbering symbols;
  std::vector<plain_factor> sums;
  std::vector<numeric> roots;
  symbol_set outside = 0;
  for (const expair& f : alone.empty() ? pairs_of(ex_to<mul>(e)) : alone) {
    if (!to_fraction(ex_to<numeric>(f.coeff))) return false;
    const auto& exponent = ex_to<numeric>(f.coeff);
    if (!exponent.is_integer()) roots.push_back(abs(exponent));
    if (const symbol_set own = symbols.of(f.rest) | as_plain_monomial(f.rest, symbols)) {
      if ((outside & own) != 0) return false;
      outside |= own;
      continue;
    }
    auto sum = as_plain_factor(f.rest, exponent, symbols);
    // The other factors may be shorter inside a sum of roots.
    if (!sum || (sum->at.rooted != 0 && exponent == 1 && alone.empty())) return false;
    sums.push_back(std::move(*sum));
  }
  // A positive factor can leave a root, or join any other that has the same exponent.
  if (symbols.has_real || options.all_real || options.all_positive ||
      !options.real_symbols.empty()) {
    if (std::ranges::any_of(sums, [](const plain_factor& f) { return f.at.inverted != 0; })) {
      return false;
    }
    std::sort(roots.begin(), roots.end());
    if (std::adjacent_find(roots.begin(), roots.end()) != roots.end()) return false;
  }
  for (auto f = sums.begin(); f != sums.end(); ++f) {
    if (std::any_of(sums.begin(), f, [&](const plain_factor& g) { return may_interact(*f, g); })) {
      return false;
    }
  }
  return true;
}

}  // namespace surd
