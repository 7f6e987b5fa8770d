// Let t^n = a generate the field, and let t^n - a stay irreducible modulo a prime l = 1 modulo n*p.
// In the field with l^n elements, those of p-power order are multiples of powers of t. So one
// exponentiation takes a p-th root up to a monomial, with no choice to make and whatever b is.
// Newton's method lifts it, and rational reconstruction gives the ratios of its coefficients.
#include "power/lifting.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

#include "arith/factoring.h"
#include "field/monomial_group.h"
#include "power/recovery.h"

namespace surd {
namespace {

/// Most primes of the progression are inert, unless the field meets the roots of unity.
constexpr int most_tried_primes = 100;

/// A member of the group whose order is the exponent of the group.
monomial longest_cycle(const monomial_group& group) {
  monomial best;
  for (const auto& [lead, g] : group.generators()) {
    for (const slong q : prime_divisors(order(g))) {
      const monomial part = radical_part(pow(g, order(g) / part_at(q, order(g))));
      const std::int64_t known = part_at(q, order(best));
      if (order(part) > known) best = radical_part(pow(best, known) * part);
    }
  }
  return best;
}

/// Coefficients of 1, t, ..., t^(n-1).
using residue = std::vector<integer>;

/// Z[t] modulo t^n - a and an integer, where t is a monomial in integer atoms.
class residue_ring {
 public:
  residue_ring(const tower& atoms, const monomial& t, integer modulus)
      : limit_(atoms.limit()), n_(order(t)), modulus_(std::move(modulus)) {
    budget::require_memory(static_cast<double>(n_) * (200 + 64 * modulus_.words()));
    term power{{}, 1};
    for (slong k = 0; k < n_; ++k) {
      powers_.push_back(power);
      power = atoms.multiply(element({power}, 1), element(t)).leading();
      power.coefficient = reduced(power.coefficient);
    }
    a_ = power.coefficient;
  }

  const integer& a() const { return a_; }
  const integer& modulus() const { return modulus_; }
  /// t^k as a multiple of a monomial.
  const term& power_of_t(std::size_t k) const { return powers_[k]; }

  integer reduced(integer x) const { return fmpz_mod(x.raw(), x.raw(), modulus_.raw()), x; }
  /// Of a unit.
  integer inverse(integer x) const {
    limit_.charge(10 * gcd_work(modulus_.words()));
    return fmpz_invmod(x.raw(), x.raw(), modulus_.raw()), x;
  }

  /// For an x with whole coefficients in the span of the powers of t.
  residue of(const element& x) const {
    std::map<monomial, std::size_t, monomial_order> place;
    for (const term& power : powers_) place.emplace(power.powers, place.size());
    residue image(n_);
    for (const term& t : x.terms()) {
      const std::size_t k = place.at(t.powers);
      image[k] = reduced(t.coefficient * inverse(powers_[k].coefficient));
    }
    return image;
  }

  residue multiply(const residue& x, const residue& y) const {
    const auto n = static_cast<double>(n_);
    const double words = modulus_.words();
    const double packed = n * static_cast<double>(2 * modulus_.bits() + 12) / FLINT_BITS;
    limit_.charge(2 * multiplication_work(packed, packed) +
                  n * (modulus_.bits() < 25 ? 100 : 400 + 4 * multiplication_work(words, words)));
    residue product(2 * n_);
    _fmpz_poly_mul(product[0].raw(), x[0].raw(), n_, y[0].raw(), n_);
    _fmpz_vec_scalar_addmul_fmpz(product[0].raw(), product[n_].raw(), n_, a_.raw());
    product.resize(n_);
    _fmpz_vec_scalar_mod_fmpz(product[0].raw(), product[0].raw(), n_, modulus_.raw());
    return product;
  }

  residue power(const residue& x, ulong k) const {
    if (k == 1) return x;
    if (k == 0) return term_of(0, 1);
    const residue half = power(x, k / 2);
    const residue square = multiply(half, half);
    return k % 2 == 0 ? square : multiply(square, x);
  }

  residue term_of(std::size_t k, integer coefficient) const {
    residue x(n_);
    x[k] = std::move(coefficient);
    return x;
  }

 private:
  budget& limit_;
  slong n_;
  integer modulus_;
  integer a_;
  std::vector<term> powers_;
};

// FLINT reads a residue as an array of its own integers.
static_assert(sizeof(integer) == sizeof(fmpz));

/// t^n - a is irreducible exactly when the Frobenius turns t by a root of unity of order n.
std::optional<ulong> inert_prime(const tower& atoms, const monomial& t, std::int64_t p) {
  const std::int64_t n = order(t);
  const auto step = static_cast<ulong>(checked_lcm(n, p == 2 ? 4 : p));
  int tried = 0;
  for (ulong l = step + 1; tried < most_tried_primes && l < (UWORD(1) << 31); l += step) {
    atoms.limit().charge(500 * static_cast<work>(t.size()));
    if (n_is_prime(l) == 0) continue;
    ++tried;
    ulong a = 1;
    for (const atom_power& f : t) {
      a = a * n_powmod(atoms[f.atom].base().modulo(l), (f.exponent * n).num(), l) % l;
    }
    const auto is_power = [&](slong q) {
      return n_powmod(a, static_cast<slong>(l - 1) / q, l) <= 1;
    };
    if (std::ranges::none_of(prime_divisors(n), is_power)) return l;
  }
  return std::nullopt;
}

/// A y for which x * y^p has p-power order in the finite field. The exponent is taken digit by
/// digit to the base l, since an l-th power only turns t, and the digits repeat.
residue inverse_root(const residue_ring& field, const residue& x, std::int64_t p) {
  const integer& l = field.modulus();
  integer units = pow(l, x.size()) - 1;
  remove_factor(units, p);
  integer e;
  fmpz_invmod(e.raw(), (units - p).raw(), units.raw());
  std::vector<ulong> digits;
  while (!e.is_zero()) {
    digits.push_back(e.modulo(*l.small()));
    fmpz_fdiv_q(e.raw(), e.raw(), l.raw());
  }
  integer turn;
  fmpz_powm_ui(turn.raw(), field.a().raw(), (*l.small() - 1) / x.size(), l.raw());
  std::map<ulong, residue> powers;
  residue y = field.term_of(0, 1);
  for (std::size_t i = digits.size(); i-- > 0;) {
    integer factor = 1;
    for (integer& coefficient : y) {
      coefficient = field.reduced(coefficient * factor);
      factor = field.reduced(factor * turn);
    }
    if (!powers.contains(digits[i])) powers.emplace(digits[i], field.power(x, digits[i]));
    y = field.multiply(y, powers.at(digits[i]));
  }
  return y;
}

/// The element with small coefficients that is proportional to x, if there is one.
std::optional<element> reconstructed(const tower& atoms, const residue_ring& ring, const residue& x,
                                     ulong l) {
  const auto unit = std::ranges::find_if(x, [l](const integer& k) { return k.modulo(l) != 0; });
  const integer scale = ring.inverse(*unit * ring.power_of_t(unit - x.begin()).coefficient);
  std::vector<element> terms;
  for (std::size_t k = 0; k < x.size(); ++k) {
    atoms.limit().charge(10 * gcd_work(ring.modulus().words()));
    const term& power = ring.power_of_t(k);
    integer num;
    integer den;
    const integer ratio = ring.reduced(x[k] * power.coefficient * scale);
    if (_fmpq_reconstruct_fmpz(num.raw(), den.raw(), ratio.raw(), ring.modulus().raw()) == 0 ||
        num.bits() + den.bits() + 8 > ring.modulus().bits()) {
      return std::nullopt;
    }
    terms.push_back(element(power.powers).scaled(num, den));
  }
  return atoms.add(std::move(terms));
}

}  // namespace

std::optional<decomposition> by_lifting(context& c, const element& gamma, std::int64_t p) {
  const element shift(complement(gamma.terms().back().powers));
  const element delta = c.atoms.multiply(gamma, shift).primitive_part();
  const auto group = monomial_group::of_tower(c.atoms, delta);
  const monomial t = longest_cycle(group);
  const auto n = static_cast<double>(order(t));
  const auto l = n == group.order() && n > 1 ? inert_prime(c.atoms, t, p) : std::nullopt;
  if (!l) return std::nullopt;

  c.limit.charge(100 * n * n);
  const residue_ring field(c.atoms, t, static_cast<slong>(*l));
  residue y = inverse_root(field, field.of(delta), p);
  // delta * y^p is a monomial. Any lift of its inverse makes delta a p-th power l-adically.
  const residue w = field.multiply(field.of(delta), field.power(y, p));
  const std::size_t k = std::ranges::find_if_not(w, &integer::is_zero) - w.begin();
  const residue unit =
      field.term_of((w.size() - k) % w.size(), field.inverse(k == 0 ? w[k] : w[k] * field.a()));

  const slong enough = 2 * root_height(c.atoms, delta, p) + 16;
  for (integer modulus = field.modulus(); modulus.bits() < enough;) {
    modulus *= modulus;
    const residue_ring ring(c.atoms, t, modulus);
    const residue x = ring.multiply(ring.of(delta), unit);
    const residue excess = ring.multiply(y, ring.multiply(x, ring.power(y, p)));
    const integer share = ring.inverse(p);
    for (std::size_t i = 0; i < y.size(); ++i) {
      y[i] = ring.reduced(y[i] + (y[i] - excess[i]) * share);
    }
    const auto alpha = reconstructed(c.atoms, ring, ring.multiply(x, ring.power(y, p - 1)), *l);
    if (!alpha) continue;
    if (auto found = certify(c, 1, gamma, *alpha, p)) return found;
  }
  return std::nullopt;
}

}  // namespace surd
