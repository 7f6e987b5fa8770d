// num * B = den * A is linear in the coefficients of A and B, so a common factor shows without a
// gcd, which a ring with roots lacks.
#include "root/least_degree.h"

#include <array>
#include <set>

#include "arith/lattice.h"
#include "power/recovery.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// A quotient with more terms than this would be no answer to want.
constexpr std::size_t most_unknowns = 48;

/// With each root weighed by its radicand.
fraction degree_of(const tower& atoms, const monomial& m) {
  fraction total = 0;
  for (const atom_power& f : m) {
    fraction own = atoms[f.atom].is_variable() ? 1 : 0;
    for (const term& t : atoms[f.atom].radicand.terms()) {
      own = std::max(own, degree_of(atoms, t.powers));
    }
    total = total + own * f.exponent;
  }
  return total;
}

/// The monomials in the atoms of `both` that have a lower degree than its own, the lowest first.
std::vector<monomial> lower_monomials(const tower& atoms, const std::vector<term>& both) {
  periods steps;
  fraction bound = 0;
  for (const term& t : both) {
    cover(steps, t.powers);
    bound = std::max(bound, degree_of(atoms, t.powers));
  }
  const auto lower = [&](const monomial& a, const monomial& b) {
    atoms.limit().charge(500);
    const auto order = degree_of(atoms, a) <=> degree_of(atoms, b);
    return order != 0 ? order < 0 : compare(a, b) < 0;
  };
  std::set<monomial, decltype(lower)> pending({monomial{}}, lower);
  std::vector<monomial> found;
  while (!pending.empty() && 2 * found.size() < most_unknowns) {
    const monomial m = pending.extract(pending.begin()).value();
    if (std::ranges::count(found, m) != 0) continue;
    found.push_back(m);
    for (const auto& [id, n] : steps) {
      const monomial next = m * monomial{{id, {1, n}}};
      const bool reduced = atoms[id].is_variable() || exponent_of(id, next) < 1;
      if (reduced && degree_of(atoms, next) < bound) pending.insert(next);
    }
  }
  return found;
}

}  // namespace

std::optional<quotient> of_least_degree(context& c, const element& num, const element& den) {
  std::vector<term> both = num.terms();
  both.insert(both.end(), den.terms().begin(), den.terms().end());
  const std::vector<monomial> basis = lower_monomials(c.atoms, both);
  std::map<monomial, std::size_t, monomial_order> row_of;
  std::vector<integer_vector> columns;
  for (const monomial& m : basis) {
    for (const element* factor : {&den, &num}) {
      integer_vector& column = columns.emplace_back();
      const element product = c.atoms.multiply(factor->primitive_part(), element(m));
      for (const term& t : product.terms()) {
        const std::size_t row = row_of.try_emplace(t.powers, row_of.size()).first->second;
        column.resize(std::max(column.size(), row + 1));
        column[row] = t.coefficient;
      }
    }
  }
  for (integer_vector& column : columns) column.resize(row_of.size());
  // The first solution ends at the earliest column, so it has the least degree.
  const std::vector<integer_vector> solutions = dependencies(columns, c.limit);
  if (solutions.empty()) return std::nullopt;
  std::array<integer_vector, 2> sides;
  for (std::size_t j = 0; j < columns.size(); ++j) sides[j % 2].push_back(solutions[0][j]);
  const quotient found{c.atoms.multiply(-linear_combination(basis, sides[0]), num.content()),
                       c.atoms.multiply(linear_combination(basis, sides[1]), den.content())};
  // A divisor of zero, such as x + sqrt(x^2), solves the system without being a common factor.
  return !found.num.is_zero() && is_regular(c, found.den) ? std::optional(found) : std::nullopt;
}

}  // namespace surd
