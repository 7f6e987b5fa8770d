// Horner's rule over the factors of a sum's terms, and reduction by the radicands.
#include "field/packed_ring.h"

#include <set>

namespace surd {
namespace {

using flint::mpoly;

/// Bounds the recursion of Horner's rule.
constexpr int most_nested_factors = 500;

std::vector<const element*> with_radicands(const tower& atoms, std::vector<const element*> all) {
  std::set<atom_id> seen;
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const term& t : all[i]->terms()) {
      for (const atom_power& f : t.powers) {
        if (is_radical(f) && seen.insert(f.atom).second) all.push_back(&atoms[f.atom].radicand);
      }
    }
  }
  return all;
}

/// Puts first the terms that are `wanted`, and gives the others.
template <class Wanted>
std::span<packed_ring::product> after_partition(std::span<packed_ring::product> terms,
                                                Wanted wanted) {
  return terms.subspan(std::stable_partition(terms.begin(), terms.end(), wanted) - terms.begin());
}

/// The factor that most of the terms hold.
atom_id commonest_factor(std::span<const packed_ring::product> terms) {
  std::map<atom_id, int> counts;
  for (const packed_ring::product& t : terms) {
    for (const atom_power& f : t.sums) ++counts[f.atom];
  }
  return std::ranges::max_element(counts, {}, &std::pair<const atom_id, int>::second)->first;
}

}  // namespace

packed_ring::packed_ring(const tower& atoms, std::vector<const element*> generators)
    : atoms_(atoms),
      limit_(atoms.limit()),
      chart_(limit_, with_radicands(atoms, std::move(generators))),
      ring_(std::max<slong>(1, std::ssize(chart_.variables())), ORD_LEX) {}

packed_ring::product packed_ring::of(const element& generator) {
  std::vector<product> terms;
  for (const term& t : generator.terms()) {
    terms.push_back({element::rational(t.coefficient, generator.denominator()), t.powers, {}});
  }
  return add(std::move(terms));
}

packed_ring::product packed_ring::multiply(const product& a, const product& b) const {
  if (a.coefficient.is_zero() || b.coefficient.is_zero()) return {};
  limit_.charge(100 + 20 * static_cast<work>(a.atoms.size() + a.sums.size() + b.sums.size()));
  return {atoms_.multiply(a.coefficient, b.coefficient), a.atoms * b.atoms, a.sums * b.sums};
}

packed_ring::product packed_ring::power(const product& x, std::int64_t k) const {
  element q = x.coefficient;
  if (k < 0) {
    if (q.is_zero()) throw division_by_zero();
    q = element::rational(q.denominator(), q.leading().coefficient);
  }
  return {atoms_.power(q, std::abs(k)), pow(x.atoms, k), pow(x.sums, k)};
}

packed_ring::product packed_ring::add(std::vector<product> terms) {
  std::erase_if(terms, [](const product& t) { return t.coefficient.is_zero(); });
  if (terms.size() <= 1) return terms.empty() ? product{} : std::move(terms[0]);
  product common{1, terms[0].atoms, terms[0].sums};
  integer denominator = 1;
  for (const product& t : terms) {
    common.atoms = gcd(common.atoms, t.atoms);
    common.sums = gcd(common.sums, t.sums);
    limit_.charge(400 + gcd_work(denominator.words()) +
                  60 * static_cast<work>(chart_.variables().size() + common.sums.size()));
    fmpz_lcm(denominator.raw(), denominator.raw(), t.coefficient.denominator().raw());
  }
  const auto count = static_cast<double>(terms.size());
  budget::require_memory(count * (sizeof(atom_power) * static_cast<double>(common.sums.size()) +
                                  8 * denominator.words()));
  for (product& t : terms) {
    t = {atoms_.multiply(t.coefficient, denominator), t.atoms / common.atoms, t.sums / common.sums};
  }
  mpoly total(ring_);
  expand(total, terms, 0);
  return multiply(common, interned(total, std::move(denominator)));
}

/// Sets `total` to the sum of terms with whole coefficients and no denominator. In a sum of n
/// fractions each term holds nearly every factor, and f*(a+b) spares most of the n^2 products.
void packed_ring::expand(mpoly& total, std::span<product> terms, int depth) {
  if (depth > most_nested_factors) flint::too_large();
  const auto is_monomial = [](const product& t) { return t.sums.empty(); };
  std::span<product> rest = after_partition(terms, is_monomial);
  for (const product& t : terms.first(terms.size() - rest.size())) {
    std::vector<ulong> exponents = chart_.exponents_of(t.atoms);
    exponents.resize(fmpz_mpoly_ctx_nvars(ring_));
    fmpz_mpoly_push_term_fmpz_ui(total.get(), t.coefficient.leading().coefficient.raw(),
                                 exponents.data(), ring_);
  }
  fmpz_mpoly_sort_terms(total.get(), ring_);
  fmpz_mpoly_combine_like_terms(total.get(), ring_);
  while (!rest.empty()) {
    for (const product& t : rest) limit_.charge(100 + 60 * static_cast<work>(t.sums.size()));
    const atom_id f = commonest_factor(rest);
    const auto multiplicity = [&](const product& t) { return exponent_of(f, t.sums); };
    const std::span<product> others =
        after_partition(rest, [&](const product& t) { return multiplicity(t) > 0; });
    const std::span<product> multiples = rest.first(rest.size() - others.size());
    const fraction k = multiplicity(*std::ranges::min_element(multiples, {}, multiplicity));
    for (product& t : multiples) t.sums = t.sums / monomial{{f, k}};
    mpoly part(ring_);
    expand(part, multiples, depth + 1);
    for (std::int64_t i = 0; i < k.num() && part.get()->length != 0; ++i) {
      flint::multiply(part, sums_[f], ring_, limit_);
    }
    fmpz_mpoly_add(total.get(), total.get(), part.get(), ring_);
    charge_pass_over(total);
    rest = others;
  }
}

void packed_ring::charge_pass_over(mpoly& sum) const {
  const double bytes = flint::bytes_of(sum, ring_);
  budget::require_memory(bytes);
  limit_.charge(200 + bytes);
}

/// sum/denominator, whose polynomial factor is one that was met before if it can be.
packed_ring::product packed_ring::interned(mpoly& sum, integer denominator) {
  fmpz_mpoly_struct* const p = sum.get();
  if (p->length == 0) return {};
  // FLINT aborts on reading an exponent that has outgrown a word.
  if (p->bits > FLINT_BITS / 2) flint::too_large();
  limit_.charge(4 * flint::bytes_of(sum, ring_));
  mpoly content(ring_);
  fmpz_mpoly_term_content(content.get(), p, ring_);
  if (fmpz_sgn(p->coeffs) < 0) fmpz_mpoly_neg(content.get(), content.get(), ring_);
  if (fmpz_mpoly_is_one(content.get(), ring_) == 0) fmpz_mpoly_divides(p, p, content.get(), ring_);
  polynomial_term unit = std::move(flint::unload(content.get(), ring_)[0]);
  product x{element::rational(std::move(unit.coefficient), std::move(denominator)),
            chart_.monomial_of(unit.exponents),
            {}};
  if (p->length == 1) return x;
  std::uint64_t hash = 0;
  for (slong i = 0; i < p->length; ++i) hash = mix(hash + integer::copy_of(p->coeffs + i).hash());
  for (auto [known, end] = by_hash_.equal_range(hash); known != end; ++known) {
    limit_.charge(100);
    if (fmpz_mpoly_equal(sums_[known->second].get(), p, ring_) == 0) continue;
    x.sums = {{known->second, 1}};
    return x;
  }
  x.sums = {{static_cast<atom_id>(sums_.size()), 1}};
  by_hash_.emplace(hash, x.sums[0].atom);
  fmpz_mpoly_swap(sums_.emplace_back(ring_).get(), p, ring_);
  return x;
}

/// The sum with r^(n*j + i) as radicand^j * r^i, for the latest root r that has such a power.
std::optional<packed_ring::product> packed_ring::reduced(atom_id sum) {
  fmpz_mpoly_struct* const p = sums_[sum].get();
  std::vector<slong> degrees(fmpz_mpoly_ctx_nvars(ring_));
  fmpz_mpoly_degrees_si(degrees.data(), p, ring_);
  slong v = std::ssize(chart_.variables());
  for (auto at = chart_.variables().rbegin(); at != chart_.variables().rend(); ++at) {
    const auto [root, n] = *at;
    if (degrees[--v] < n || atoms_[root].is_variable()) continue;
    limit_.charge(10 * flint::bytes_of(sums_[sum], ring_));
    flint::in_ring<fmpz_mpoly_univar_struct, fmpz_mpoly_univar_init, fmpz_mpoly_univar_clear>
        in_root(ring_);
    fmpz_mpoly_to_univar(in_root.get(), p, v, ring_);
    const product radicand = of(atoms_[root].radicand);
    std::vector<product> terms;
    for (slong i = 0; i < in_root.get()->length; ++i) {
      const fraction e(fmpz_get_si(in_root.get()->exps + i), n);
      mpoly coefficient(ring_);
      fmpz_mpoly_swap(coefficient.get(), in_root.get()->coeffs + i, ring_);
      product t = multiply(interned(coefficient, 1), power(radicand, e.floor()));
      t.atoms = t.atoms * pow({{root, 1}}, e.fractional_part());
      terms.push_back(std::move(t));
    }
    return add(std::move(terms));
  }
  return std::nullopt;
}

bool packed_ring::vanishes(const product& x) {
  std::set<atom_id> seen;
  for (std::vector<product> pending{x}; !pending.empty();) {
    const product next = std::move(pending.back());
    pending.pop_back();
    if (next.coefficient.is_zero()) return true;
    for (const atom_power& f : next.sums) {
      if (f.exponent < 0 || !seen.insert(f.atom).second) continue;
      if (auto lower = reduced(f.atom)) pending.push_back(std::move(*lower));
    }
  }
  return false;
}

}  // namespace surd
