// Coefficients, derivatives and values in one variable, and the way to FLINT's resultants.
#include "sign/algebra.h"

#include "arith/resultant.h"
#include "field/polynomials.h"

namespace surd {
namespace {

/// The eliminated variable comes first.
std::vector<atom_id> chart_for(const tower& atoms, const element& f, const element& g, atom_id v) {
  std::vector<atom_id> chart{v};
  for (const element* x : {&f, &g}) {
    for (const atom_id id : atoms.closure(*x)) {
      if (std::ranges::count(chart, id) == 0) chart.push_back(id);
    }
  }
  return chart;
}

polynomial on_chart(const element& f, const std::vector<atom_id>& chart) {
  polynomial result;
  for (const term& t : f.terms()) {
    polynomial_term& image = result.emplace_back(polynomial_term{{}, t.coefficient});
    for (const atom_id id : chart) image.exponents.push_back(exponent_of(id, t.powers).num());
  }
  return result;
}

element from_chart(const polynomial& f, const std::vector<atom_id>& chart) {
  std::vector<term> terms;
  for (const polynomial_term& t : f) {
    monomial m;
    for (std::size_t i = 0; i < chart.size(); ++i) {
      if (t.exponents[i] != 0) m.push_back({chart[i], static_cast<std::int64_t>(t.exponents[i])});
    }
    std::ranges::sort(m, {}, &atom_power::atom);
    terms.push_back({std::move(m), t.coefficient});
  }
  return {std::move(terms), 1};
}

}  // namespace

std::vector<atom_id> variables_of(const tower& atoms, const element& x) {
  std::vector<atom_id> found = atoms.closure(x);
  std::erase_if(found, [&](atom_id id) { return !atoms[id].is_variable(); });
  return found;
}

std::optional<double> polynomial_degree(const tower& atoms, const element& x) {
  const bool under_root = x.any_power([&](const atom_power& f) {
    return is_radical(f) && atoms[f.atom].depends != nature::algebraic;
  });
  return under_root ? std::nullopt : std::optional(total_degree(x));
}

std::map<std::int64_t, element> coefficients_in(const element& x, atom_id v) {
  std::map<std::int64_t, element> found;
  for (auto& [key, coefficient] :
       components_over(x, [v](const atom_power& f) { return f.atom == v; })) {
    found.emplace(exponent_of(v, key).num(), std::move(coefficient));
  }
  return found;
}

element derivative(const element& f, atom_id v) {
  std::vector<term> terms;
  for (const term& t : f.terms()) {
    const std::int64_t k = exponent_of(v, t.powers).num();
    if (k != 0) terms.push_back({t.powers / monomial{{v, 1}}, t.coefficient * k});
  }
  return {std::move(terms), f.denominator()};
}

element specialized(const tower& atoms, const element& f, atom_id v, const integer& num,
                    const integer& den) {
  std::int64_t degree = 0;
  for (const term& t : f.terms()) degree = std::max(degree, exponent_of(v, t.powers).num());
  if (degree == 0) return f;
  const double words = f.words() + static_cast<double>(degree) *
                                       static_cast<double>(num.bits() + den.bits()) / FLINT_BITS;
  budget::require_memory(8 * words * static_cast<double>(f.size()));
  atoms.limit().charge(static_cast<work>(f.size()) * (250 + 4 * multiplication_work(words, words)));
  std::vector<term> terms;
  for (const term& t : f.terms()) {
    const std::int64_t k = exponent_of(v, t.powers).num();
    terms.push_back({t.powers, t.coefficient * pow(num, k) * pow(den, degree - k)});
    std::erase_if(terms.back().powers, [v](const atom_power& x) { return x.atom == v; });
  }
  return {std::move(terms), 1};
}

element resultant(const tower& atoms, const element& f, const element& g, atom_id v) {
  const std::vector<atom_id> chart = chart_for(atoms, f, g, v);
  return from_chart(resultant(on_chart(f, chart), on_chart(g, chart), 0, atoms.limit()), chart);
}

element discriminant(const tower& atoms, const element& f, atom_id v) {
  const std::vector<atom_id> chart = chart_for(atoms, f, {}, v);
  return from_chart(discriminant(on_chart(f, chart), 0, atoms.limit()), chart);
}

}  // namespace surd
