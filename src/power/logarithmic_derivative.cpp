// Over a function field the root is the solution of a linear system.
//
// Every polynomial prime is tame, so once gamma's content is removed, fractional powers included,
// b is constant. Then p * gamma * alpha' = gamma' * alpha for each variable, which is linear in
// alpha and has no choice of branch in it. alpha has polynomial coefficients, and its degrees are
// gamma's over p. A solution is alpha up to a constant, which the number field then settles.
#include "power/logarithmic_derivative.h"

#include "arith/lattice.h"
#include "field/monomial_group.h"
#include "field/norm.h"
#include "field/polynomials.h"
#include "field/residue_map.h"
#include "power/recovery.h"

namespace surd {
namespace {

class function_field {
 public:
  function_field(const tower& atoms, const element& gamma) : atoms_(atoms) {
    for (const atom_id id : atoms.closure(gamma)) {
      if (atoms[id].depends == dependence::algebraic) continue;
      (atoms[id].depth == 0 ? variables_ : roots_).push_back(id);
    }
  }

  const std::vector<atom_id>& variables() const { return variables_; }

  /// The derivative times the product of the radicands, which clears its denominators.
  element derivative(const element& x, atom_id variable) const {
    element result = plain_derivative(x, variable);
    element earlier = 1;
    for (const atom_id id : roots_) {
      const element& f = atoms_[id].radicand;
      const element chain = atoms_.multiply(weighted(x, id), plain_derivative(f, variable));
      result = atoms_.add(atoms_.multiply(result, f), atoms_.multiply(chain, earlier));
      earlier = atoms_.multiply(earlier, f);
    }
    return result;
  }

  /// The monomials that a p-th root of gamma can hold.
  std::vector<monomial> ansatz(const element& gamma, std::int64_t p) const {
    std::vector<fraction> bounds(variables_.size() + 1);
    monomial_group constants(atoms_.limit());
    for (const term& t : gamma.terms()) {
      for (std::size_t i = 0; i < bounds.size(); ++i) {
        bounds[i] = std::max(bounds[i], degree(t.powers, i) * fraction(1, p));
      }
      monomial ratio = t.powers / gamma.leading().powers;
      std::erase_if(ratio, [&](const atom_power& f) {
        return atoms_[f.atom].depends != dependence::algebraic;
      });
      constants.insert(ratio);
    }
    const auto fits = [&](const monomial& m) {
      atoms_.limit().charge(2000 * static_cast<work>(bounds.size()));
      for (std::size_t i = 0; i < bounds.size(); ++i) {
        if (degree(m, i) > bounds[i]) return false;
      }
      return true;
    };
    std::vector<atom_power> steps;
    for (const atom_id id : variables_) steps.push_back({id, 1});
    for (const auto& [id, n] : periods_of(atoms_, gamma)) {
      if (atoms_[id].depends != dependence::algebraic) steps.push_back({id, {1, n}});
    }
    std::vector<monomial> found = constants.members();
    for (const atom_power& step : steps) {
      for (std::size_t i = 0; i < found.size(); ++i) {
        monomial next = found[i] * monomial{step};
        const bool reduced = !is_radical(step) || exponent_of(step.atom, next) < 1;
        if (reduced && fits(next)) found.push_back(std::move(next));
      }
    }
    return found;
  }

 private:
  /// In the i-th variable, or the total degree if there is none.
  fraction degree(const monomial& m, std::size_t i) const {
    fraction total = 0;
    for (const atom_power& f : m) {
      fraction own =
          atoms_[f.atom].depth == 0 && (i == variables_.size() || variables_[i] == f.atom) ? 1 : 0;
      for (const term& t : atoms_[f.atom].radicand.terms()) {
        own = std::max(own, degree(t.powers, i));
      }
      total = total + own * f.exponent;
    }
    return total;
  }

  /// Each term times its exponent of the atom.
  element weighted(const element& x, atom_id id) const {
    std::vector<element> terms;
    for (const term& t : x.terms()) {
      const fraction e = exponent_of(id, t.powers);
      terms.push_back(element({t}, x.denominator()).scaled(e.num(), e.den()));
    }
    return atoms_.add(std::move(terms));
  }

  element plain_derivative(const element& x, atom_id variable) const {
    return weighted(x, variable).without({{variable, 1}});
  }

  const tower& atoms_;
  std::vector<atom_id> variables_;
  std::vector<atom_id> roots_;
};

std::optional<element> solve(const tower& atoms, const function_field& field, const element& gamma,
                             std::int64_t p) {
  const std::vector<monomial> unknowns = field.ansatz(gamma, p);
  const integer index = tower_index(atoms, gamma);
  std::vector<integer_vector> columns(unknowns.size());
  std::size_t rows = 0;
  for (const atom_id variable : field.variables()) {
    const element slope = field.derivative(gamma, variable);
    std::map<monomial, std::size_t, monomial_order> row_of;
    for (std::size_t j = 0; j < unknowns.size(); ++j) {
      const element m(unknowns[j]);
      const element image = atoms
                                .add(atoms.multiply(gamma, field.derivative(m, variable)).scaled(p),
                                     -atoms.multiply(slope, m))
                                .scaled(index);
      for (const term& t : image.terms()) {
        const std::size_t row = row_of.try_emplace(t.powers, rows + row_of.size()).first->second;
        columns[j].resize(std::max(columns[j].size(), row + 1));
        columns[j][row] = t.coefficient;
      }
      const double entries = static_cast<double>(rows + row_of.size());
      atoms.limit().charge(entries * static_cast<work>(unknowns.size()));
      budget::require_memory(8 * entries * static_cast<double>(unknowns.size()));
    }
    rows += row_of.size();
  }
  for (integer_vector& column : columns) column.resize(rows + 1);
  const std::vector<integer_vector> solutions = dependencies(columns, atoms.limit());
  if (solutions.empty()) return std::nullopt;
  return linear_combination(unknowns, solutions.front()).primitive_part();
}

}  // namespace

std::optional<decomposition> by_logarithmic_derivative(context& c, const element& gamma,
                                                       std::int64_t p) {
  const function_field field(c.atoms, gamma);
  const element delta = without_fractional_content(c.atoms, gamma);
  const auto alpha = solve(c.atoms, field, delta, p);
  if (!alpha) return std::nullopt;
  const auto leading_constant = [&](const element& x) {
    const components parts = components_over(
        x, [&](const atom_power& f) { return c.atoms[f.atom].depends != dependence::algebraic; });
    return parts.rbegin()->second;
  };
  const element power = c.atoms.power(*alpha, p);
  if (power.is_zero()) return std::nullopt;
  const element constant =
      c.atoms.multiply(leading_constant(delta), norm_of(c.atoms, leading_constant(power)).cofactor);
  if (constant.is_zero()) return std::nullopt;
  const auto rest = decompose_at(c, 1, constant.primitive_part(), p);
  if (!rest) return std::nullopt;
  return certify(c, 1, gamma, c.atoms.multiply(*alpha, rest->root), p);
}

}  // namespace surd
