// Keeps the integer atoms coprime as new numbers arrive.
#include "field/coprime_base.h"

#include "arith/factoring.h"

namespace surd {

/// Divides the atoms out of n, and returns what it divided by.
monomial coprime_base::over_known_atoms(integer& n, const std::vector<atom_id>& atoms) {
  monomial found;
  for (const atom_id id : atoms) {
    const integer& base = tower_[id].base();
    tower_.limit().charge(3 * multiplication_work(n.words(), base.words()));
    if (fmpz_divisible(n.raw(), base.raw()) == 0) continue;
    tower_.limit().charge(gcd_work(n.words()));
    found = found * monomial{{id, remove_factor(n, base)}};
  }
  return found;
}

void coprime_base::refine_by(const integer& n) {
  for (std::size_t i = 0; i < composites_.size();) {
    const integer base = tower_[composites_[i]].base();
    tower_.limit().charge(gcd_work(base.words()) +
                          4 * multiplication_work(n.words(), base.words()));
    integer rest = abs(n);
    remove_factor(rest, base);
    const integer shared = gcd(rest, base);
    if (shared.is_one()) {
      ++i;
      continue;
    }
    // The parts are factored before anything changes, so a limit leaves the base valid.
    std::vector<integer_factor> parts = bounded_factors(shared, tower_.limit());
    for (integer_factor& f : bounded_factors(base / shared, tower_.limit())) parts.push_back(f);
    tower_[composites_[i]].kind = integer_atom{.retired = true};
    composites_.erase(composites_.begin() + static_cast<std::ptrdiff_t>(i));
    ++refinements_;
    for (const integer_factor& f : parts) insert_factor(f.base, f.prime);
    i = 0;
  }
}

void coprime_base::insert_factor(const integer& base, bool prime) {
  const auto known = tower_.find(base);
  if (known && !tower_[*known].is_retired()) return;
  const bool large = base.bits() > trial_bits;
  if (large) refine_by(base);
  if (!prime) {
    integer rest = base;
    over_known_atoms(rest, composites_);
    over_known_atoms(rest, large_primes_);
    if (rest != base) return insert(rest);
  } else if (large && tower_.find(base)) {
    return;
  }
  const atom_id id = tower_.adjoin(base, signs::positive);
  tower_[id].kind = integer_atom{.prime = prime};
  if (large) (prime ? large_primes_ : composites_).push_back(id);
}

void coprime_base::insert(const integer& n) {
  for (const integer_factor& f : bounded_factors(n, tower_.limit())) insert_factor(f.base, f.prime);
}

monomial coprime_base::factor(const integer& n) {
  if (n.is_one()) return {};
  if (const auto known = tower_.find(n); known && !tower_[*known].is_retired()) {
    return {{*known, 1}};
  }
  integer rest = n;
  monomial result;
  if (!n.small()) {
    refine_by(n);
    result = over_known_atoms(rest, composites_);
  }
  const std::size_t before = refinements_;
  const std::vector<integer_factor> parts = bounded_factors(rest, tower_.limit());
  for (const integer_factor& f : parts) insert_factor(f.base, f.prime);
  if (refinements_ != before) return factor(n);
  for (const integer_factor& f : parts) {
    integer part = f.base;
    monomial m = f.prime ? monomial{{*tower_.find(part), 1}} : over_known_atoms(part, composites_);
    if (!f.prime) m = m * over_known_atoms(part, large_primes_);
    if (!f.prime && !part.is_one()) m = m * factor(part);
    result = result * pow(m, f.multiplicity);
  }
  return result;
}

monomial coprime_base::factor_rational(const element& q) {
  for (;;) {
    const std::size_t before = refinements_;
    const monomial numerator = factor(q.leading().coefficient);
    monomial ratio = numerator / factor(q.denominator());
    if (refinements_ == before) return ratio;
  }
}

std::optional<element> coprime_base::square_root_over(integer n, const monomial& radical,
                                                      const std::vector<atom_id>& primes) {
  refine_by(n);
  const monomial composite = over_known_atoms(n, composites_);
  const monomial prime = over_known_atoms(n, primes);
  tower_.limit().charge(gcd_work(n.words()));
  if (fmpz_is_square(n.raw()) == 0) return std::nullopt;
  fmpz_sqrt(n.raw(), n.raw());
  return refreshed(tower_.expand(pow(composite * prime * radical, {1, 2})).scaled(n));
}

element coprime_base::refreshed(const element& x) {
  const auto stale = [&](const atom_power& f) {
    return tower_[f.atom].is_retired() && tower_[f.atom].is<integer_atom>();
  };
  if (refinements_ == 0 || !x.any_power(stale)) return x;
  std::vector<element> parts;
  for (const auto& [key, coefficient] : components_over(x, stale)) {
    monomial fresh;
    for (const atom_power& f : key) fresh = fresh * pow(factor(tower_[f.atom].base()), f.exponent);
    parts.push_back(tower_.multiply(tower_.expand(fresh), coefficient));
  }
  return refreshed(tower_.add(std::move(parts)));
}

}  // namespace surd
