// Completing squares, which is the LDL decomposition, and Yakubovich's S-lemma: x >= 0 wherever
// g >= 0 exactly if x - t*g >= 0 everywhere, for some t >= 0.
#include "sign/quadratic.h"

#include "induction.h"
#include "sign/algebra.h"
#include "sign/cells.h"
#include "sign/domain.h"

namespace surd {
namespace {

using matrix = std::vector<std::vector<element>>;

/// Adds `weight` times the symmetric matrix of 2 * x, whose last row belongs to the constant 1.
void add_form(const tower& atoms, const element& x, const element& weight,
              const std::vector<atom_id>& variables, matrix& m) {
  for (const auto& [key, coefficient] :
       components_over(x, [](const atom_power& f) { return !is_radical(f); })) {
    std::vector<std::size_t> places;
    for (const atom_power& f : key) {
      places.insert(places.end(), f.exponent.num(),
                    std::ranges::find(variables, f.atom) - variables.begin());
    }
    places.resize(2, variables.size());
    const element entry = atoms.multiply(coefficient, weight);
    m[places[0]][places[1]] = m[places[0]][places[1]] + entry;
    m[places[1]][places[0]] = m[places[1]][places[0]] + entry;
  }
}

/// The elementary symmetric functions of the eigenvalues, by Faddeev and LeVerrier. A symmetric
/// matrix is positive semidefinite exactly if none is negative.
std::vector<element> invariants(const tower& atoms, const matrix& m) {
  const std::size_t n = m.size();
  std::vector<element> found;
  for (matrix product = m;;) {
    std::vector<element> diagonal;
    for (std::size_t i = 0; i < n; ++i) diagonal.push_back(product[i][i]);
    found.push_back(atoms.add(std::move(diagonal)).scaled(1, static_cast<slong>(found.size() + 1)));
    if (found.size() == n) return found;
    matrix next(n, std::vector<element>(n));
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = i; j < n; ++j) {
        std::vector<element> terms{atoms.multiply(found.back(), m[i][j])};
        for (std::size_t k = 0; k < n; ++k) {
          terms.push_back(-atoms.multiply(m[i][k], product[k][j]));
        }
        next[i][j] = next[j][i] = atoms.add(std::move(terms));
      }
    }
    product = std::move(next);
  }
}

/// Positive or nonnegative if the pencil of x and g proves it.
signs lower_bound_by_pencil(context& c, const element& x, const inequality& g) {
  const element t = element_of(parameter_of(c));
  std::vector<atom_id> variables = variables_of(c.atoms, x + c.atoms.multiply(t, g.side));
  std::erase(variables, parameter_of(c));
  matrix m(variables.size() + 1, std::vector<element>(variables.size() + 1));
  add_form(c.atoms, x, 1, variables, m);
  add_form(c.atoms, g.side, -t, variables, m);
  const std::vector<element> symmetric = invariants(c.atoms, m);
  std::vector<inequality> semidefinite{{t, signs::nonnegative}};
  for (const element& e : symmetric) semidefinite.push_back({e, signs::nonnegative});
  // Either the multiple of g is positive, or what remains is definite.
  const element margin = g.allowed == signs::positive ? t + symmetric.back() : symmetric.back();
  const signs found = survey_cells(c, margin, semidefinite, cells::all, signs::nonnegative).found;
  if (found == signs::none) return signs::any;
  return found.allows(signs::positive) ? signs::positive : signs::nonnegative;
}

}  // namespace

signs signs_by_squares(context& c, const element& x) {
  const std::vector<atom_id> variables = variables_of(c.atoms, x);
  if (variables.empty()) return signs_of(c, x);
  auto in_v = coefficients_in(x, variables[0]);
  const signs leading = signs_of(c, in_v[2]);
  if (leading == signs::zero) return signs::real;
  // 4*a*x = (2*a*v + b)^2 + (4*a*c - b^2).
  const element rest =
      c.atoms.add(c.atoms.multiply(in_v[2], in_v[0]).scaled(4), -c.atoms.power(in_v[1], 2));
  return leading *
         (signs::nonnegative + signs_by_squares(c, rest.is_zero() ? rest : rest.primitive_part()))
             .either(signs::positive);
}

signs signs_by_pencil(context& c, const element& x, const inequality& g) {
  const signs above = lower_bound_by_pencil(c, x, g);
  return above.is_one_sided() ? above : -lower_bound_by_pencil(c, -x, g);
}

}  // namespace surd
