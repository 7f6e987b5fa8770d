// Makes atoms, and multiplies with a carry from each root into its radicand.
#include "field/tower.h"

#include <set>

#include "arith/polynomial.h"
#include "field/coordinates.h"

namespace surd {
namespace {

/// The work of making a term, beyond its arithmetic.
constexpr work term_work = 120;
/// From here on it pays to carry two factors to FLINT, if each variable's exponents fit few bits.
constexpr std::size_t fewest_packed_terms = 64;
constexpr std::size_t most_packed_atoms = 24;
constexpr std::int64_t largest_packed_exponent = 1 << 20;
constexpr std::int64_t largest_packed_index = 16;

double mean_length(const element& x) {
  std::size_t powers = 0;
  for (const term& t : x.terms()) powers += t.powers.size();
  return static_cast<double>(powers) / static_cast<double>(x.size());
}

double bytes_of_term(double length, double words) {
  return 96 + length * sizeof(atom_power) + 8 * words;
}

}  // namespace

tower::tower(budget& limit) : limit_(limit) { adjoin(-1, signs::nonreal); }

atom_id tower::add_variable(atom variable) {
  atoms_.push_back(std::move(variable));
  return static_cast<atom_id>(atoms_.size() - 1);
}

atom_id tower::add_indeterminate(signs sign, std::string rank) {
  return add_variable(
      {variable_atom{std::move(rank), {}, false}, {}, 0, dependence::symbolic, sign});
}

std::optional<atom_id> tower::find(const element& radicand) const {
  const auto found = by_radicand_.find(radicand);
  return found == by_radicand_.end() ? std::nullopt : std::optional(found->second);
}

atom_id tower::adjoin(const element& radicand, signs sign) {
  if (const auto known = find(radicand)) return *known;
  atom made;
  made.kind = radical_atom{};
  if (radicand.is_rational()) made.kind = integer_atom{};
  made.radicand = radicand;
  made.depth = depth(radicand) + 1;
  made.depends = depends(radicand);
  made.sign = sign;
  if (made.depth > deepest) throw limit_reached("roots are nested past the fixed limit of 100");
  const auto id = static_cast<atom_id>(atoms_.size());
  atoms_.push_back(std::move(made));
  by_radicand_.emplace(radicand, id);
  return id;
}

int tower::depth(const monomial& m) const {
  int deepest_found = 0;
  for (const atom_power& f : m) deepest_found = std::max(deepest_found, atoms_[f.atom].depth);
  return deepest_found;
}

int tower::depth(const element& x) const {
  int deepest_found = 0;
  for (const term& t : x.terms()) deepest_found = std::max(deepest_found, depth(t.powers));
  return deepest_found;
}

dependence tower::depends(const element& x) const {
  dependence most = dependence::algebraic;
  for (const term& t : x.terms()) {
    for (const atom_power& f : t.powers) most = std::max(most, atoms_[f.atom].depends);
  }
  return most;
}

std::vector<atom_id> tower::closure(const element& x) const {
  std::set<atom_id> found;
  std::vector<const element*> pending{&x};
  while (!pending.empty()) {
    const element& y = *pending.back();
    pending.pop_back();
    for (const term& t : y.terms()) {
      limit_.charge(30 * static_cast<work>(t.powers.size()));
      for (const atom_power& f : t.powers) {
        if (!found.insert(f.atom).second) continue;
        if (atoms_[f.atom].is_compound()) pending.push_back(&atoms_[f.atom].radicand);
      }
    }
  }
  return {found.begin(), found.end()};
}

bool tower::is_written_real(const element& x) const {
  return !x.any_power(
      [&](const atom_power& f) { return !atoms_[f.atom].sign.within(signs::real); });
}

components tower::components_at(int depth, const element& x) const {
  limit_.charge(3 * term_work * static_cast<work>(x.size()));
  return components_over(x, [&](const atom_power& f) { return atoms_[f.atom].depth == depth; });
}

element tower::expand(const monomial& m) const {
  term reduced{{}, 1};
  integer denominator = 1;
  std::vector<element> radicands;
  for (const atom_power& f : m) {
    const atom& a = atoms_[f.atom];
    const std::int64_t whole = a.is_variable() ? 0 : f.exponent.floor();
    if (f.exponent != whole) reduced.powers.push_back({f.atom, f.exponent - whole});
    if (whole == 0) continue;
    element factor = power(a.radicand, std::abs(whole));
    if (a.is_compound()) {
      radicands.push_back(std::move(factor));
    } else {
      (whole > 0 ? reduced.coefficient : denominator) *= factor.leading().coefficient;
    }
  }
  element x({std::move(reduced)}, std::move(denominator));
  for (const element& radicand : radicands) x = multiply(x, radicand);
  return x;
}

// Whole powers of integer atoms go into the coefficient at once. The others wait for carry().
void tower::multiply_into(term& product, const term& s, const term& t) const {
  fmpz_mul(product.coefficient.raw(), s.coefficient.raw(), t.coefficient.raw());
  product.powers.clear();
  auto i = s.powers.begin();
  auto j = t.powers.begin();
  while (i != s.powers.end() && j != t.powers.end()) {
    if (i->atom != j->atom) {
      product.powers.push_back(i->atom < j->atom ? *i++ : *j++);
      continue;
    }
    fraction e = i->exponent + j->exponent;
    if (const atom& a = atoms_[i->atom]; a.is<integer_atom>() && e.num() >= e.den()) {
      product.coefficient *= a.base();
      e = e.fractional_part();
    }
    if (e.num() != 0) product.powers.push_back({i->atom, e});
    ++i, ++j;
  }
  product.powers.insert(product.powers.end(), i, s.powers.end());
  product.powers.insert(product.powers.end(), j, t.powers.end());
}

/// For polynomials in symbols. Among constants the carries make a product far shorter than its
/// packed image.
std::optional<element> tower::packed_product(const element& a, const element& b) const {
  const auto is_wide = [](const atom_power& f) {
    return f.exponent.den() > largest_packed_index || f.exponent.num() > largest_packed_exponent;
  };
  const auto suits = [&](const element& x) { return x.has_variables() && !x.any_power(is_wide); };
  if (std::min(a.size(), b.size()) < fewest_packed_terms || !suits(a) || !suits(b)) {
    return std::nullopt;
  }
  const coordinates chart(limit_, {&a, &b});
  if (chart.variables().size() > most_packed_atoms) return std::nullopt;
  std::vector<term> terms;
  for (polynomial_term& t : product(chart.of(a), chart.of(b), limit_)) {
    monomial m = chart.monomial_of(t.exponents);
    for (atom_power& f : m) {
      if (!atoms_[f.atom].is<integer_atom>() || f.exponent < 1) continue;
      t.coefficient *= atoms_[f.atom].base();
      f.exponent = f.exponent.fractional_part();
    }
    std::erase_if(m, [](const atom_power& f) { return f.exponent == 0; });
    terms.push_back({std::move(m), std::move(t.coefficient)});
  }
  limit_.charge(2 * gcd_work(a.denominator().words() + b.denominator().words()));
  return element(std::move(terms), a.denominator() * b.denominator());
}

element tower::raw_product(const element& a, const element& b) const {
  if (auto packed = packed_product(a, b)) return std::move(*packed);
  const bool square = &a == &b;
  const double pairs = static_cast<double>(a.size()) * static_cast<double>(b.size());
  const double length = mean_length(a) + mean_length(b);
  const double words = a.words() + b.words();
  const work arithmetic = (words > 2 ? 40 : 0) + multiplication_work(a.words(), b.words());
  // Long monomials leave the cache, and cost twice as much for each atom.
  const work merging = (length > 16 ? 12 : 6) * length;
  const work cost = (square ? pairs / 2 + 1 : pairs) * (20 + merging + arithmetic);
  if (cost > limit_.remaining()) limit_.exhausted();
  const double bytes = bytes_of_term(length, words);

  // Open addressing into `terms`, since most pairs land on a monomial that is already there.
  std::vector<term> terms;
  terms.reserve(std::max(a.size(), b.size()) + 1);
  std::vector<std::uint32_t> slots(16);
  const auto slot_for = [&](const monomial& m) -> std::uint32_t& {
    std::size_t at = monomial_hash{}(m) & (slots.size() - 1);
    while (slots[at] != 0 && terms[slots[at] - 1].powers != m) at = (at + 1) & (slots.size() - 1);
    return slots[at];
  };
  term product;
  for (std::size_t i = 0; i < a.size(); ++i) {
    // Row by row, so that the deadline and Ctrl-C are polled.
    limit_.charge(cost / static_cast<work>(a.size()));
    for (std::size_t j = square ? i : 0; j < b.size(); ++j) {
      multiply_into(product, a.terms()[i], b.terms()[j]);
      if (square && i != j) product.coefficient += product.coefficient;
      if (const std::uint32_t slot = slot_for(product.powers); slot != 0) {
        terms[slot - 1].coefficient += product.coefficient;
        continue;
      }
      limit_.charge(term_work + 2 * bytes);
      budget::require_memory(bytes * static_cast<double>(terms.size() + 1));
      terms.push_back(product);
      const bool crowded = 2 * terms.size() > slots.size();
      if (crowded) slots.assign(4 * slots.size(), 0);
      for (std::size_t k = crowded ? 1 : terms.size(); k <= terms.size(); ++k) {
        slot_for(terms[k - 1].powers) = static_cast<std::uint32_t>(k);
      }
    }
  }
  integer denominator = a.denominator() * b.denominator();
  if (!denominator.is_one()) limit_.charge(2 * gcd_work(denominator.words()));
  return {std::move(terms), std::move(denominator)};
}

element tower::carry(element x) const {
  const auto overflows = [&](const atom_power& f) {
    return f.exponent.num() >= f.exponent.den() && atoms_[f.atom].is_compound();
  };
  while (x.any_power(overflows)) {
    // The latest atom first, because its radicand can make earlier ones overflow.
    atom_id latest = 0;
    for (const term& t : x.terms()) {
      for (const atom_power& f : t.powers) {
        latest = overflows(f) ? std::max(latest, f.atom) : latest;
      }
    }
    const integer denominator = x.denominator();
    std::vector<term> kept;
    std::vector<term> lowered;
    for (term& t : std::move(x).release()) {
      if (exponent_of(latest, t.powers) < 1) {
        kept.push_back(std::move(t));
      } else {
        lowered.push_back({t.powers / monomial{{latest, 1}}, std::move(t.coefficient)});
      }
    }
    x = add(element(std::move(kept), denominator),
            raw_product(element(std::move(lowered), denominator), atoms_[latest].radicand));
  }
  return x;
}

element tower::multiply(const element& a, const element& b) const {
  if (a.is_zero() || b.is_one()) return a;
  if (b.is_zero() || a.is_one()) return b;
  if (a.is_rational() || b.is_rational()) {
    const auto& [q, x] = b.is_rational() ? std::tie(b, a) : std::tie(a, b);
    const double words = x.words() + q.words();
    const double bytes = bytes_of_term(mean_length(x), words) * static_cast<double>(x.size());
    const bool whole = q.denominator().is_one() && x.denominator().is_one();
    budget::require_memory(bytes);
    limit_.charge(2 * bytes + (whole ? 0 : 2 * gcd_work(words)) +
                  static_cast<work>(x.size()) *
                      (term_work + multiplication_work(x.words(), q.words())));
    return x.scaled(q.leading().coefficient, q.denominator());
  }
  return carry(raw_product(a, b));
}

element tower::power(const element& x, std::int64_t k) const {
  if (k <= 1) return k == 0 ? element(1) : x;
  if (x.size() == 1 && !x.has_radicals() && x.bits() == 1 && x.denominator().is_one()) {
    return {{{pow(x.leading().powers, k), k % 2 == 0 ? 1 : x.leading().coefficient}}, 1};
  }
  const element half = power(x, k / 2);
  const element square = multiply(half, half);
  return k % 2 == 0 ? square : multiply(square, x);
}

element tower::add(element a, element b) const {
  std::vector<element> parts(2);
  parts[0] = std::move(a);
  parts[1] = std::move(b);
  return add(std::move(parts));
}

element tower::add(std::vector<element> parts) const {
  double terms = 0;
  double words = 0;
  double bytes = 0;
  integer denominator = 1;
  for (const element& x : parts) {
    if (x.is_zero()) continue;
    terms += static_cast<double>(x.size());
    words = std::max(words, x.words());
    bytes += static_cast<double>(x.size()) * bytes_of_term(mean_length(x), x.words());
    if (x.denominator().is_one()) continue;
    limit_.charge(gcd_work(x.denominator().words()) +
                  multiplication_work(denominator.words(), x.denominator().words()));
    denominator *= x.denominator() / gcd(denominator, x.denominator());
  }
  budget::require_memory(bytes + 8 * terms * denominator.words());
  limit_.charge(bytes + terms * (term_work + 2 * multiplication_work(words, denominator.words())));
  return sum(std::move(parts));
}

std::optional<atom_power> deepest_root(const tower& atoms, const monomial& m) {
  std::optional<atom_power> found;
  for (const atom_power& f : m) {
    if (atoms[f.atom].is_compound() &&
        (!found || atoms[f.atom].depth >= atoms[found->atom].depth)) {
      found = f;
    }
  }
  return found;
}

element root_of_unity(fraction e) {
  const fraction part = e.fractional_part();
  monomial m;
  if (part != 0) m.push_back({tower::unity, part});
  return {{{std::move(m), e.floor() % 2 == 0 ? 1 : -1}}, 1};
}

}  // namespace surd
