// Compares two embeddings at one prime after another.
#include "power/characters.h"

#include "field/cyclotomic.h"
#include "field/residue_map.h"

namespace surd {
namespace {

/// A root that does not denest survives each comparison about half the time, or less.
constexpr int comparisons = 24;
constexpr int most_primes = 1500;
constexpr std::int64_t largest_index = 64;
/// Fewer monomials than this are cheaper to test pair by pair.
constexpr std::size_t many = 6;

/// l must be 1 modulo this, times p. In a complex field b may also hold 1+I and cube roots of
/// unity. Nothing if there are other roots of unity, whose relations a twist would break.
std::optional<std::int64_t> twist_order(const tower& atoms, const element& x, std::int64_t index) {
  std::int64_t unity = unity_index(x);
  for (const atom_id id : atoms.closure(x)) {
    unity = std::max(unity, unity_index(atoms[id].radicand));
  }
  if (unity > 2 || index > largest_index) return std::nullopt;
  return unity == 1 ? index : checked_lcm(index, 12);
}

/// Two embeddings modulo one prime that differ only on the atoms of one depth.
class embedding_pair {
 public:
  embedding_pair(context& c, const prime_field& field, std::int64_t index, int depth, int horizon)
      : first_(c.atoms, field, index, {.seed = 1, .twisted = depth, .horizon = horizon}),
        second_(c.atoms, field, index, {.seed = 2, .twisted = depth, .horizon = horizon}) {}

  /// The logarithm of the quotient of x's images modulo n, if they lie in the prime field.
  std::optional<ulong> character(const element& x, ulong n) {
    const auto a = first_.log(x);
    const auto b = a ? second_.log(x) : std::nullopt;
    if (!b) return std::nullopt;
    return difference(*a / first_.degree(), *b / first_.degree(), n);
  }

  /// The same for the norms of the images, which need not lie there.
  std::optional<ulong> norm_character(const element& x, ulong n) {
    const auto a = first_.norm_log(x);
    const auto b = a ? second_.norm_log(x) : std::nullopt;
    return b ? std::optional(difference(*a, *b, n)) : std::nullopt;
  }

 private:
  static ulong difference(ulong a, ulong b, ulong n) { return (a % n + n - b % n) % n; }

  residue_map first_;
  residue_map second_;
};

}  // namespace

bool is_obstructed(context& c, const element& gamma, std::int64_t p, int horizon) {
  const std::int64_t index = tower_index(c.atoms, gamma);
  const auto order = twist_order(c.atoms, gamma, index);
  if (!order) return false;
  const int depth = c.atoms.depth(gamma);
  ulong l = 0;
  for (int compared = 0, tried = 0; compared < comparisons && tried < most_primes; ++tried) {
    const prime_field field = prime_field::next(l, checked_product(*order, p), c.limit);
    l = field.size();
    embedding_pair pair(c, field, index, depth, horizon);
    auto character = pair.character(gamma, p);
    if (!character) character = pair.norm_character(gamma, p);
    if (!character) continue;
    if (*character != 0) return true;
    ++compared;
  }
  return false;
}

signatures::signatures(context& c, const std::vector<monomial>& monomials) {
  if (monomials.size() < many) return;
  std::vector<term> terms;
  std::int64_t n = 1;
  for (const monomial& m : monomials) {
    terms.push_back({m, 1});
    n = checked_lcm(n, order(m));
  }
  const element all(std::move(terms), 1);
  const int depth = c.atoms.depth(all);
  // Above depth 2 a relation may need a new surd, which the characters cannot see.
  if (depth > 2 && monomials.size() < 4 * many) return;
  std::int64_t index = 1;
  for (const atom_id id : c.atoms.closure(all)) {
    for (const term& t : c.atoms[id].radicand.terms()) index = checked_lcm(index, order(t.powers));
  }
  const auto twist = twist_order(c.atoms, all, index);
  if (!twist || n > 1000) return;

  rows_.resize(monomials.size());
  ulong l = 0;
  const std::size_t needed = std::min(length, 32 + monomials.size() / 4);
  for (std::size_t k = 0; k < needed; ++k) {
    const prime_field field = prime_field::next(l, *twist * n, c.limit);
    l = field.size();
    embedding_pair pair(c, field, index, depth - 1, 0);
    for (std::size_t i = 0; i < monomials.size(); ++i) {
      std::optional<ulong> total = 0;
      for (const atom_power& f : monomials[i]) {
        const auto character = total ? pair.character(c.atoms[f.atom].radicand, n) : total;
        total = character ? std::optional((*total + *character * (f.exponent * n).num()) % n)
                          : std::nullopt;
      }
      rows_[i].defined[k] = total.has_value();
      rows_[i].value[k] = total && 2 * *total >= static_cast<ulong>(n);
    }
  }
}

}  // namespace surd
