// Gcds, quotients and factors of elements, as polynomials in their atoms.
#include "field/polynomials.h"

#include "arith/images.h"
#include "field/coordinates.h"

namespace surd {
namespace {

/// A primitive polynomial of degree 1 in a variable with a constant coefficient is irreducible.
bool is_plainly_irreducible(const element& f) {
  return std::ranges::any_of(f.terms(), [&](const term& lone) {
    if (lone.powers.size() != 1 || lone.powers[0].exponent != 1) return false;
    return std::ranges::all_of(f.terms(), [&](const term& t) {
      return &t == &lone || exponent_of(lone.powers[0].atom, t.powers) == 0;
    });
  });
}

}  // namespace

common_factor gcd(const tower& atoms, const element& a, const element& b) {
  const monomial common = gcd(a.common_monomial(), b.common_monomial());
  const element first = a.without(common);
  const element second = b.without(common);
  if (a.size() == 1 || b.size() == 1) return {element(common), first, second};
  const coordinates chart(atoms.limit(), {&first, &second});
  const polynomial_gcd found = gcd(chart.of(first), chart.of(second), atoms.limit());
  return {atoms.multiply(element(common), chart.back(found.gcd)),
          chart.back(found.first_cofactor, a.denominator()),
          chart.back(found.second_cofactor, b.denominator())};
}

std::optional<element> exact_quotient(const tower& atoms, const element& a, const element& b) {
  const coordinates chart(atoms.limit(), {&a, &b});
  // By Gauss's lemma a primitive divisor leaves whole coefficients.
  const auto whole = exact_quotient(chart.of(a), chart.of(b.primitive_part()), atoms.limit());
  if (!whole) return std::nullopt;
  const element scale = b.content();
  return chart.back(*whole, a.denominator())
      .scaled(scale.denominator(), scale.leading().coefficient);
}

content_split split_content(const tower& atoms, const element& x) {
  atoms.limit().charge(gcd_work(x.words()) + static_cast<work>(x.size()) * (150 + 20 * x.words()));
  content_split split{x.content(), x.primitive_part()};
  if (!x.has_variables()) return split;
  element divisor;
  for (const auto& [radical, coefficient] : components_over(split.primitive, is_radical)) {
    divisor = divisor.is_zero() ? coefficient : gcd(atoms, divisor, coefficient).divisor;
    if (divisor.is_rational()) return split;
  }
  if (!x.has_radicals()) return {x, 1};
  const common_factor parts = gcd(atoms, split.primitive, divisor.primitive_part());
  return {atoms.multiply(split.content, parts.divisor), parts.first};
}

monomial fractional_content(const tower& atoms, const element& x) {
  const components parts = components_over(split_content(atoms, x).primitive, is_radical);
  monomial content;
  for (const atom_id id : atoms.closure(x)) {
    if (!atoms[id].is_compound() || atoms[id].depth != 1) continue;
    fraction least = 1;
    for (auto part = parts.begin(); part != parts.end() && least != 0; ++part) {
      const bool divisible = gcd(atoms, part->second, atoms[id].radicand).second.is_rational();
      if (!divisible) least = std::min(least, exponent_of(id, part->first));
    }
    if (!least.is_integer()) content.push_back({id, least});
  }
  return content;
}

element without_fractional_content(const tower& atoms, const element& x) {
  const element completion(complement(fractional_content(atoms, x)));
  return split_content(atoms, atoms.multiply(x, completion)).primitive;
}

int orientation(const tower& atoms, const element& x) {
  const auto earlier = [&](const atom_power& f, const atom_power& g) {
    if (is_radical(f) != is_radical(g)) return is_radical(g);
    return is_radical(f) ? f.atom < g.atom : atoms[f.atom].rank() < atoms[g.atom].rank();
  };
  const auto smaller = [&](const atom_power& f, const atom_power& g) {
    return f.atom != g.atom ? earlier(g, f) : f.exponent < g.exponent;
  };
  monomial greatest;
  int sign = 0;
  for (const term& t : x.terms()) {
    monomial ranked = t.powers;
    std::ranges::sort(ranked, earlier);
    if (sign == 0 || std::ranges::lexicographical_compare(greatest, ranked, smaller)) {
      greatest = std::move(ranked);
      sign = t.coefficient.sign();
    }
  }
  return sign;
}

factorization factor(const tower& atoms, const element& f, factoring kind) {
  factorization result;
  const monomial common = f.common_monomial();
  for (const atom_power& x : common) {
    result.factors.emplace_back(element_of(x.atom), x.exponent.num());
  }
  const auto append = [&](const element& g, std::int64_t multiplicity) {
    result.factors.emplace_back(g.scaled(orientation(atoms, g)), multiplicity);
  };
  const element rest = f.without(common).primitive_part();
  if (is_plainly_irreducible(rest)) {
    append(rest, 1);
  } else if (!rest.is_rational()) {
    const coordinates chart(atoms.limit(), {&rest});
    if (const polynomial image = chart.of(rest); is_seen_irreducible(image, atoms.limit())) {
      append(rest, 1);
    } else {
      for (const auto& [g, k] : factors(image, kind, atoms.limit())) append(chart.back(g), k);
    }
  }
  std::ranges::sort(result.factors, precedes, &std::pair<element, std::int64_t>::first);
  result.unit = f.content().scaled(orientation(atoms, f));
  return result;
}

double total_degree(const element& x) {
  double highest = 0;
  for (const term& t : x.terms()) {
    double degree = 0;
    for (const atom_power& f : t.powers) degree += is_radical(f) ? 0 : f.exponent.approximation();
    highest = std::max(highest, degree);
  }
  return highest;
}

}  // namespace surd
