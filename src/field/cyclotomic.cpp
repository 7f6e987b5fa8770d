// Applies the two relations of each prime, one prime at a time.
#include "field/cyclotomic.h"

#include "arith/factoring.h"

namespace surd {
namespace {

const fraction half(1, 2);

/// The p-part of the root of unity in m, as a fraction of a full turn.
fraction turn_at(std::int64_t p, const monomial& m) {
  const fraction turn = exponent_of(tower::unity, m) * half;
  const std::int64_t power = part_at(p, turn.den());
  const std::int64_t cofactor = turn.den() / power;
  if (power == 1) return 0;
  const auto inverse = static_cast<std::int64_t>(n_invmod(cofactor % power, power));
  return {static_cast<std::int64_t>(__int128_t{turn.num()} * inverse % power), power};
}

/// Appends c * m * (-1)^e.
void append_turned(std::vector<term>& terms, const monomial& m, const integer& c, fraction e) {
  if (c.is_zero()) return;
  const fraction old = exponent_of(tower::unity, m);
  const fraction change = (old + e).fractional_part() - old;
  terms.push_back({change == 0 ? m : m * monomial{{tower::unity, change}},
                   (old + e).floor() % 2 == 0 ? c : -c});
}

/// An element as a sum over monomials free of p, each with the coefficients of the p-th roots of
/// unity. Such a vector matters only up to adding a constant.
class fibration {
 public:
  fibration(const tower& atoms, std::int64_t p, atom_id prime, const element& x)
      : p_(p),
        surd_{{prime, half}},
        gauss_phase_(p % 4 == 1 ? fraction(0) : half),
        denominator_(x.denominator()) {
    atoms.limit().charge(30 * static_cast<work>(p));
    budget::require_memory(200 * static_cast<double>(p));
    for (std::int64_t k = 0; k < p; ++k) legendre_.push_back(n_jacobi(k, p));
    const double words = x.words();
    for (const term& t : x.terms()) insert(t, atoms.limit(), words);
  }

  /// Over the basis of all roots but the last.
  element standard() const {
    std::vector<term> terms;
    for (const auto& [m, v] : fibres_) append_less(terms, m, v, v.back());
    return {std::move(terms), denominator_};
  }

  bool needs_only_square_root() const {
    return std::ranges::all_of(fibres_,
                               [&](const auto& f) { return is_quadratic(f.first, f.second); });
  }

  /// With the square root where that will do, and otherwise with the fewest roots of unity.
  element sparse() const {
    std::vector<term> terms;
    for (const auto& [m, v] : fibres_) {
      if (is_quadratic(m, v)) {
        const integer& residue = v[1];
        const integer& other = v[std::ranges::find(legendre_, -1) - legendre_.begin()];
        append_turned(terms, m, v[0] + v[0] - residue - other, 0);
        append_turned(terms, m * surd_, residue - other, gauss_phase_);
      } else {
        std::vector<integer> doubled = v;
        for (integer& c : doubled) c += c;
        append_less(terms, m, doubled, commonest(doubled));
      }
    }
    return {std::move(terms), denominator_ * 2};
  }

 private:
  void insert(const term& t, budget& limit, double words) {
    const std::int64_t j = (turn_at(p_, t.powers) * p_).floor();
    const bool has_surd = exponent_of(surd_[0].atom, t.powers) >= half;
    std::vector<term> rest;
    append_turned(rest, has_surd ? t.powers / surd_ : t.powers, t.coefficient,
                  fraction(-2 * j, p_) - (has_surd ? gauss_phase_ : 0));
    std::vector<integer>& v = fibres_[rest[0].powers];
    const auto size = static_cast<double>(p_);
    limit.charge(500 + (v.empty() ? size * (400 + 20 * words) : has_surd ? size * 10 * words : 0));
    budget::require_memory(size * static_cast<double>(fibres_.size()) * (150 + 8 * words));
    v.resize(p_);
    if (!has_surd) v[j] += rest[0].coefficient;
    for (std::int64_t k = 1; has_surd && k < p_; ++k) {
      v[(j + k) % p_] += rest[0].coefficient * legendre_[k];
    }
  }

  bool is_quadratic(const monomial& m, const std::vector<integer>& v) const {
    if (turn_at(p_, m) != 0) return false;
    const auto other = std::ranges::find(legendre_, -1) - legendre_.begin();
    for (std::int64_t k = 1; k < p_; ++k) {
      if (v[k] != v[legendre_[k] == 1 ? 1 : other]) return false;
    }
    return true;
  }

  /// Among equally common values, the one that reaches its count first from the end.
  static integer commonest(const std::vector<integer>& v) {
    std::map<integer, std::size_t> counts;
    std::size_t most = 0;
    integer value;
    for (std::size_t k = v.size(); k-- > 0;) {
      if (++counts[v[k]] > most) {
        ++most;
        value = v[k];
      }
    }
    return value;
  }

  void append_less(std::vector<term>& terms, const monomial& m, const std::vector<integer>& v,
                   const integer& constant) const {
    for (std::int64_t k = 0; k < p_; ++k) append_turned(terms, m, v[k] - constant, {2 * k, p_});
  }

  std::int64_t p_;
  monomial surd_;
  fraction gauss_phase_;
  integer denominator_;
  std::vector<int> legendre_;
  std::map<monomial, std::vector<integer>, monomial_order> fibres_;
};

/// The relation at 2 is (-1)^(1/4) * sqrt(2) = 1 + I. It removes the eighth root where no finer
/// root of unity is present, and the square root where one is.
element normal_form_at_two(const tower& atoms, atom_id two, const element& x) {
  const element surd(monomial{{two, half}});
  const element eighth_root_of_one = atoms.multiply(surd, root_of_unity(half) + 1).scaled(1, 2);
  const element one_for_unity = atoms.multiply(eighth_root_of_one, root_of_unity({-1, 4}));
  const element one_for_surd =
      atoms.multiply(surd, root_of_unity({1, 4}) + root_of_unity({-1, 4})).scaled(1, 2);
  std::vector<element> parts;
  for (const term& t : x.terms()) {
    const std::int64_t order = turn_at(2, t.powers).den();
    const bool has_surd = exponent_of(two, t.powers) >= half;
    element& part = parts.emplace_back(std::vector{t}, x.denominator());
    if (order == 8) part = atoms.multiply(part, one_for_unity);
    if (order > 8 && has_surd) part = atoms.multiply(part, one_for_surd);
  }
  return atoms.add(std::move(parts));
}

std::int64_t unity_index(const monomial_group& group) {
  const auto row = group.generators().find(tower::unity);
  return row == group.generators().end() ? 1 : row->second[0].exponent.den();
}

/// The primes whose relations involve the powers of (-1)^(1/n).
std::vector<slong> related_primes(std::int64_t n) {
  std::vector<slong> primes = prime_divisors(n);
  if (n % 4 != 0) std::erase(primes, 2);
  return primes;
}

}  // namespace

std::int64_t unity_index(const element& x) {
  std::int64_t n = 1;
  for (const term& t : x.terms()) n = checked_lcm(n, exponent_of(tower::unity, t.powers).den());
  return n;
}

std::optional<fraction> common_phase(const element& x) {
  std::optional<fraction> phase;
  for (const term& t : x.terms()) {
    fraction e = exponent_of(tower::unity, t.powers);
    if (e >= half) e = e - half;
    if (phase && *phase != e) return std::nullopt;
    phase = e;
  }
  return phase ? phase : 0;
}

element cyclotomic_linear_form(tower& atoms, coprime_base& base, const element& x) {
  std::map<std::int64_t, atom_id> primes;
  for (const slong p : related_primes(unity_index(x))) primes[p] = base.factor(p)[0].atom;
  element y = base.refreshed(x);
  if (primes.contains(2)) y = normal_form_at_two(atoms, primes.extract(2).mapped(), y);
  for (const auto& [p, atom] : primes) y = fibration(atoms, p, atom, y).standard();
  return y;
}

element cyclotomic_normal_form(tower& atoms, coprime_base& base, const element& x) {
  element y = cyclotomic_linear_form(atoms, base, x);
  std::map<std::int64_t, atom_id> primes;
  for (const slong p : prime_divisors(unity_index(y))) {
    if (p != 2) primes[p] = base.factor(p)[0].atom;
  }
  // First go the primes that only the spelling needed, so that the rest depends on the value alone.
  std::erase_if(primes, [&](const auto& prime) {
    const fibration fibres(atoms, prime.first, prime.second, y);
    if (!fibres.needs_only_square_root()) return false;
    y = fibres.sparse();
    return true;
  });
  for (const auto& [p, atom] : primes) y = fibration(atoms, p, atom, y).sparse();
  return y;
}

void close_under_relations(coprime_base& base, monomial_group& group) {
  for (const slong p : related_primes(unity_index(group))) {
    group.insert({{tower::unity, {1, p == 2 ? 4 : p}}});
    group.insert(pow(base.factor(p), half));
    group.insert({{tower::unity, half}});
  }
}

std::vector<monomial> independent_members(const tower& atoms, const monomial_group& group) {
  std::vector<monomial> members = group.members();
  for (const slong p : related_primes(unity_index(group))) {
    const atom_id prime = atoms.find(integer(p)).value();
    std::erase_if(members, [&](const monomial& m) {
      return exponent_of(prime, m) >= half || (p != 2 && (turn_at(p, m) * p).floor() == p - 1);
    });
  }
  return members;
}

}  // namespace surd
