// Lazard's projection and lifting (proved by McCallum, Parusinski and Paunescu, 2019).
//
// Leading and trailing coefficients, discriminants and resultants are projected. Over a cell on
// which those keep their valuation, the roots of each polynomial are disjoint continuous functions.
// The trailing coefficient is needed only where a polynomial can vanish on a whole line (Brown and
// McCallum, 2020), which never happens over an open cell.
//
// An algebraic function is zero only where its norm is. Inside that set it keeps its sign where all
// coefficients of its characteristic polynomial do, since their zeros count its zero conjugates.
#include "sign/projection.h"

#include "field/norm.h"
#include "field/polynomials.h"
#include "sign/algebra.h"
#include "sign/domain.h"

namespace surd {
namespace {

element polynomial_of(const univariate& f, atom_id v) {
  std::vector<term> terms;
  for (const integer& coefficient : f) {
    terms.push_back({pow({{v, 1}}, static_cast<std::int64_t>(terms.size())), coefficient});
  }
  return {std::move(terms), 1};
}

univariate univariate_of(const element& f, atom_id v) {
  const std::int64_t degree = exponent_of(v, f.leading().powers).num();
  budget::require_memory(8 * static_cast<double>(degree));
  univariate coefficients(degree + 1);
  for (const term& t : f.terms()) coefficients[exponent_of(v, t.powers).num()] = t.coefficient;
  return coefficients;
}

bool holds_variable(const element& f, atom_id v) {
  return f.any_power([v](const atom_power& x) { return x.atom == v; });
}

}  // namespace

projection::projection(context& c, std::vector<atom_id> variables, cells kind)
    : c_(c),
      variables_(std::move(variables)),
      kind_(kind),
      levels_(variables_.size(), std::set<element, decltype(&precedes)>(&precedes)) {}

std::size_t projection::level_of(const element& x) const {
  const std::vector<atom_id> held = c_.atoms.closure(x);
  std::size_t level = variables_.size() - 1;
  while (level > 0 && !std::ranges::binary_search(held, variables_[level])) --level;
  return level;
}

void projection::cut_for(const element& x) {
  if (c_.atoms.depends(x) == dependence::algebraic) return;
  if (!x.has_radicals()) return insert(x);
  if (kind_ == cells::open || variables_.size() == 1) {
    if (const element norm = norm_of(c_.atoms, x).norm; !norm.is_zero()) return insert(norm);
  }
  for (const element& y : characteristic_coefficients(c_.atoms, x)) cut_for(y);
}

void projection::insert(const element& polynomial) {
  if (polynomial.is_rational()) return;
  for (auto& [f, multiplicity] : factor(c_.atoms, polynomial, factoring::irreducible).factors) {
    levels_[level_of(f)].insert(std::move(f));
  }
}

void projection::close() {
  for (std::size_t level = levels_.size(); level-- > 1;) {
    const atom_id v = variables_[level];
    for (auto f = levels_[level].begin(); f != levels_[level].end(); ++f) {
      const auto coefficients = coefficients_in(*f, v);
      insert(coefficients.rbegin()->second);
      if (kind_ == cells::all && std::ranges::none_of(coefficients, [](const auto& entry) {
            return entry.second.is_rational();
          })) {
        insert(coefficients.begin()->second);
      }
      insert(discriminant(c_.atoms, *f, v));
      for (auto g = levels_[level].begin(); g != f; ++g) insert(resultant(c_.atoms, *f, *g, v));
    }
  }
}

/// Lazard's evaluation: where a coordinate would make f vanish altogether, its factor is divided
/// out first. Rational coordinates are put in, and the others stay as variables.
element projection::residue(element f, point& below, std::size_t level) {
  enclosure values(c_.atoms, &below);
  std::set<atom_id> irrational;
  const auto vanishes = [&](const element& g) {
    if (irrational.empty()) return g.is_zero();
    return std::ranges::none_of(
        components_over(g, [&](const atom_power& x) { return !irrational.contains(x.atom); }),
        [&](const auto& part) { return values.nonzero(part.second).has_value(); });
  };
  for (std::size_t i = 0; i < level; ++i) {
    const atom_id v = variables_[i];
    const univariate& minimal = below.exactly(v)->minimal_polynomial();
    if (!holds_variable(f, v)) continue;
    if (minimal.size() > 2) irrational.insert(v);
    for (;; f = derivative(f, v)) {
      element image = minimal.size() > 2 ? f : specialized(c_.atoms, f, v, -minimal[0], minimal[1]);
      if (vanishes(image)) continue;
      f = std::move(image);
      break;
    }
  }
  return f;
}

/// The product of f over all conjugates of the coordinates that it holds.
element projection::eliminated(const element& f, const point& below) {
  element norm = f;
  for (const auto& [v, value] : below.exact()) {
    if (!holds_variable(norm, v)) continue;
    norm = resultant(c_.atoms, norm, polynomial_of(value.minimal_polynomial(), v), v);
  }
  return norm;
}

std::vector<real_algebraic> projection::samples_above(point& below, std::size_t level,
                                                      placing where) {
  const atom_id v = variables_[level];
  std::vector<element> residues;
  std::set<univariate> cuts;
  for (const element& polynomial : levels_[level]) {
    const element& f = residues.emplace_back(residue(polynomial, below, level));
    element norm = eliminated(f, below);
    if (norm.is_zero()) {
      // The lowest coefficient of the norm of f + t is the product of the nonzero conjugates.
      const atom_id t = parameter_of(c_);
      norm = coefficients_in(eliminated(f + element_of(t), below), t).begin()->second;
    }
    if (norm.is_rational()) continue;
    for (const auto& [g, multiplicity] : factor(c_.atoms, norm, factoring::irreducible).factors) {
      cuts.insert(univariate_of(g, v));
    }
  }
  std::vector<real_algebraic> all = cell_samples({cuts.begin(), cuts.end()}, c_.limit, where);
  std::vector<real_algebraic> samples;
  // A root that belongs to a conjugate only parts nothing.
  const bool conjugates = std::ranges::any_of(
      below.exact(), [](const auto& coordinate) { return !coordinate.second.is_rational(); });
  const auto is_root = [&](const real_algebraic& candidate) {
    point at = below;
    at.set(v, candidate);
    enclosure values(c_.atoms, &at);
    return std::ranges::any_of(residues,
                               [&](const element& f) { return !values.of(f, 64).excludes_zero(); });
  };
  samples.push_back(std::move(all[0]));
  for (std::size_t i = 1; i < all.size(); i += 2) {
    if (conjugates && !is_root(all[i])) continue;
    if (kind_ == cells::all) samples.push_back(std::move(all[i]));
    samples.push_back(std::move(all[i + 1]));
  }
  return samples;
}

}  // namespace surd
