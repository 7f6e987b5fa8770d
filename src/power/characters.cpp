// Compares embeddings at one prime after another.
#include "power/characters.h"

#include "field/cyclotomic.h"
#include "field/monomial_group.h"
#include "field/residue_map.h"

namespace surd {
namespace {

/// A root that does not denest survives each comparison about half the time, or less.
constexpr int comparisons = 24;
/// A false relation only costs an exact test, so fewer primes need confirm one.
constexpr int confirmations = 8;
constexpr int most_primes = 1500;
constexpr std::int64_t largest_index = 64;
/// A field of degree n splits at one prime in n or fewer.
constexpr double largest_split_degree = 4096;
constexpr ulong most_candidates = 200000;
constexpr ulong largest_prime = UWORD(1) << 30;
/// The embeddings taken at one prime, once it is known to have any.
constexpr std::uint64_t embeddings_per_prime = 8;
/// Fewer monomials than this are cheaper to test pair by pair.
constexpr std::size_t many = 6;
/// Only one prime in about n serves monomials of common order n, so larger orders go by pairs.
constexpr std::int64_t largest_signed_order = 1000;
/// This many monomials stay in the processor's cache from one prime to the next.
constexpr std::size_t block = 512;

/// The embeddings of a tower that differ only on its atoms of one depth.
class embeddings {
 public:
  /// For these elements, at primes where the roots of unity in their tower are n-th powers.
  embeddings(context& c, std::vector<const element*> mapped, std::int64_t n, int twisted,
             const known_identities& known, int horizon = 0)
      : c_(c), known_(known), choice_{.twisted = twisted, .horizon = horizon}, surds_(c.limit) {
    for (const auto& [left, right] : known) mapped.insert(mapped.end(), {&left, &right});
    for (const element* x : mapped) {
      index_ = checked_lcm(index_, tower_index(c.atoms, *x));
      choice_.unity = checked_lcm(choice_.unity, unity_index(*x));
      for (const atom_id id : c.atoms.closure(*x)) {
        choice_.unity = checked_lcm(choice_.unity, unity_index(c.atoms[id].radicand));
      }
    }
    if (index_ / std::gcd(index_, choice_.unity) > largest_index || index_ > 4 * largest_index) {
      return;
    }
    // In a complex field b may also hold 1+I and cube roots of unity.
    const std::int64_t unity = choice_.unity > 2 ? checked_lcm(24, 2 * choice_.unity) : 12;
    step_ = checked_product(choice_.unity == 1 ? index_ : checked_lcm(index_, unity), n);
  }

  /// Passes over the primes at which a term of x has roots of integers that are not rational.
  void require_rational(const element& x) {
    const auto plain = [&](const atom_power& f) {
      return !is_radical(f) || c_.atoms[f.atom].is<integer_atom>();
    };
    for (const term& t : x.terms()) {
      if (std::ranges::all_of(t.powers, plain)) surds_.insert(t.powers);
    }
  }

  /// The same for the radicands of x's nested atoms.
  void require_split(const element& x) {
    for (const atom_id id : c_.atoms.closure(x)) {
      if (c_.atoms[id].depth > std::max(1, choice_.horizon)) {
        require_rational(c_.atoms[id].radicand);
      }
    }
  }

  /// Goes on to the next prime, unless too many have been tried.
  bool advance() {
    if (step_ == 0 || surds_.order() > largest_split_degree || ++tried_ > most_primes) return false;
    const ulong last = std::min(most_candidates * step_, largest_prime);
    const auto splits = [&](const prime_field& field) {
      return field.size() > last || has_roots_in(field, c_.atoms, surds_);
    };
    field_ = prime_field::next(field_ ? field_->size() : 0, step_, c_.limit, splits);
    return field_->size() <= last;
  }

  /// One of the embeddings at this prime, if the seed picks roots that keep the relations.
  std::optional<residue_map> at(std::uint64_t seed) {
    choice_.seed = seed;
    residue_map map(c_.atoms, *field_, index_, choice_);
    for (const auto& [left, right] : known_) {
      const auto image = map.log(left);
      if (!image || image != map.log(right)) return std::nullopt;
    }
    return map;
  }

  bool has_fine_roots_of_unity() const { return choice_.unity > 2; }

 private:
  context& c_;
  const known_identities& known_;
  embedding_choice choice_;
  monomial_group surds_;
  std::int64_t index_ = 1;
  ulong step_ = 0;  ///< l is 1 modulo this. Zero if the primes would be too large.
  int tried_ = 0;
  std::optional<prime_field> field_;
};

ulong difference(ulong a, ulong b, ulong n) { return (a % n + n - b % n) % n; }

/// The logarithm of the quotient of x's images modulo n, if that lies in the prime field.
std::optional<ulong> character(residue_map& first, residue_map& second, const element& x, ulong n) {
  const auto a = first.log(x);
  const auto b = a ? second.log(x) : std::nullopt;
  if (!b) return std::nullopt;
  return difference(*a / first.degree(), *b / first.degree(), n);
}

/// The same for the n-th power of m.
std::optional<ulong> character(const tower& atoms, residue_map& first, residue_map& second,
                               const monomial& m, std::int64_t n) {
  ulong total = 0;
  for (const atom_power& f : m) {
    const auto found = character(first, second, atoms[f.atom].radicand, n);
    if (!found) return std::nullopt;
    total = (total + *found * (f.exponent * n).num()) % n;
  }
  return total;
}

}  // namespace

verdict by_characters(context& c, const element& gamma, std::int64_t p,
                      const known_identities& known, int horizon) {
  const int depth = c.atoms.depth(gamma);
  embeddings maps(c, {&gamma}, p, depth, known, horizon);
  // Their relations tie down the roots that a twist would have to move.
  if (depth == 1 && maps.has_fine_roots_of_unity()) return verdict::open;
  maps.require_split(gamma);
  int compared = 0;
  while (compared < comparisons && maps.advance()) {
    auto first = maps.at(1);
    auto second = first ? maps.at(2) : std::nullopt;
    const auto a = second ? first->norm_log(gamma) : std::nullopt;
    const auto b = a ? second->norm_log(gamma) : std::nullopt;
    // Embeddings that the Frobenius joins have one norm, whatever gamma is.
    if (!b || *a == *b) continue;
    if (difference(*a, *b, p) != 0) return verdict::obstructed;
    ++compared;
  }
  return 2 * compared >= comparisons ? verdict::likely : verdict::open;
}

bool may_lie_beside(context& c, const monomial& m, const element& ambient,
                    const known_identities& known) {
  const element x(m);
  embeddings maps(c, {&x, &ambient}, 1, c.atoms.depth(m), known);
  maps.require_split(x);
  maps.require_rational(ambient);
  for (int compared = 0; compared < comparisons && maps.advance();) {
    auto map = maps.at(1);
    const auto image = map ? map->log(x) : std::nullopt;
    if (!image) continue;
    if (*image % map->degree() != 0) return false;
    ++compared;
  }
  return true;
}

modular_system character_equations(context& c, const std::vector<atom_id>& atoms, std::int64_t p,
                                   const known_identities& known) {
  std::vector<const element*> radicands;
  for (const atom_id id : atoms) radicands.push_back(&c.atoms[id].radicand);
  embeddings maps(c, radicands, p, c.atoms[atoms[0]].depth - 1, known);
  for (const atom_id id : atoms) maps.require_split(element(monomial{{id, {1, p}}}));
  modular_system system(p, atoms.size());
  std::size_t rank = 0;
  for (int agreed = 0; agreed < confirmations && rank < atoms.size() && maps.advance();) {
    std::optional<residue_map> first;
    const std::size_t before = rank;
    bool compared = false;
    for (std::uint64_t seed = 1; seed <= embeddings_per_prime && rank < atoms.size(); ++seed) {
      auto second = maps.at(seed);
      if (!second) continue;
      if (!first) {
        first.emplace(std::move(*second));
        continue;
      }
      std::vector<ulong> equation;
      for (const element* g : radicands) {
        const auto found = character(*first, *second, *g, p);
        if (!found) break;
        equation.push_back(*found);
      }
      if (equation.size() < atoms.size()) break;
      compared = true;
      equation.push_back(0);
      c.limit.charge(static_cast<work>(atoms.size() * (rank + 1)) * 10);
      rank += system.add(std::move(equation)) == modular_system::effect::new_pivot ? 1 : 0;
    }
    if (compared) agreed = rank == before ? agreed + 1 : 0;
  }
  return system;
}

signatures::signatures(context& c, const std::vector<monomial>& monomials) {
  if (monomials.size() < many) return;
  periods box;
  std::int64_t n = 1;
  for (const monomial& m : monomials) {
    cover(box, m);
    n = checked_lcm(n, order(m));
  }
  const int depth = c.atoms.depth(monomials[0]);
  // Above depth 2 a relation may need a new surd, which the characters cannot see.
  if (n > largest_signed_order || (depth > 2 && monomials.size() < 4 * many)) return;
  if (depth > 2) c.refusals_proved = false;
  std::vector<const element*> radicands;
  for (const auto& [id, period] : box) radicands.push_back(&c.atoms[id].radicand);
  const known_identities none;
  const embeddings start(c, radicands, n, depth - 1, none);

  const std::size_t needed = std::min(length, 32 + monomials.size() / 4);
  for (std::size_t begin = 0; begin < monomials.size(); begin += block) {
    embeddings maps = start;
    for (std::size_t k = 0; k < needed && maps.advance(); ++k) {
      rows_.resize(monomials.size());
      residue_map first = maps.at(1).value();
      residue_map second = maps.at(2).value();
      for (std::size_t i = begin; i < std::min(begin + block, monomials.size()); ++i) {
        const auto total = character(c.atoms, first, second, monomials[i], n);
        rows_[i].defined[k] = total.has_value();
        rows_[i].value[k] = total && 2 * *total >= static_cast<ulong>(n);
      }
    }
  }
}

}  // namespace surd
