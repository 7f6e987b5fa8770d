// An algebraic function changes sign only at a real root of its norm or of a radicand's norm. Those
// roots cut the line into cells, and one exact evaluation in each cell gives every sign.
#include "sign/cells.h"

#include <set>

#include "arith/real_roots.h"
#include "field/norm.h"
#include "field/polynomials.h"

namespace surd {
namespace {

struct point_on_line final : valuation {
  point_on_line(real_algebraic x, budget& work_limit) : at(std::move(x)), limit(work_limit) {}
  ball value(atom_id /*variable*/, slong precision) override {
    return at.enclosure(precision, limit);
  }
  const real_algebraic* exactly(atom_id /*variable*/) const override { return &at; }

  real_algebraic at;
  budget& limit;
};

class cut_line {
 public:
  cut_line(context& c, atom_id variable) : c_(c), variable_(variable) {}

  /// Cuts the line wherever x or a radicand below it may change sign.
  void cut_for(const element& x) {
    for (const atom_id id : c_.atoms.closure(x)) {
      const atom& a = c_.atoms[id];
      if (a.depth > 0 && a.depends == nature::symbolic && roots_.insert(id).second) {
        cut_at_zeros(a.radicand);
      }
    }
    cut_at_zeros(x);
  }

  signs signs_where(const std::vector<inequality>& conditions, const element& x) {
    signs found = signs::none;
    const std::vector<univariate> cuts(cuts_.begin(), cuts_.end());
    for (real_algebraic& sample : cell_samples(cuts, c_.limit)) {
      const element minimal = polynomial_of(sample.minimal_polynomial());
      point_on_line point(std::move(sample), c_.limit);
      enclosure at(c_.atoms, &point);
      const auto sign = [&](const element& y) {
        if (!y.has_radicals() && y.size() > 0 && !gcd(c_.atoms, y, minimal).divisor.is_rational()) {
          return signs(signs::zero);
        }
        const auto z = at.nonzero(y);
        return signs::of(z ? z->real_sign() : 0);
      };
      // In increasing order, so that each radicand's own roots are already known to be real.
      const bool real = std::ranges::all_of(
          roots_, [&](atom_id id) { return sign(c_.atoms[id].radicand) != signs::negative; });
      if (real && std::ranges::all_of(conditions, [&](const inequality& g) {
            return sign(g.side).within(g.allowed);
          })) {
        found = found.either(sign(x));
      }
      if (found == signs::real) break;
    }
    return found;
  }

 private:
  void cut_at_zeros(const element& x) {
    if (c_.atoms.depends(x) == nature::algebraic) return;
    const element norm = norm_of(c_.atoms, x).norm;
    if (norm.is_zero()) {
      for (const element& y : characteristic_coefficients(c_.atoms, x)) cut_at_zeros(y);
      return;
    }
    for (const auto& [f, multiplicity] : factor(c_.atoms, norm, factoring::irreducible).factors) {
      univariate coefficients(exponent_of(variable_, f.leading().powers).num() + 1);
      for (const term& t : f.terms()) {
        coefficients[exponent_of(variable_, t.powers).num()] = t.coefficient;
      }
      cuts_.insert(std::move(coefficients));
    }
  }

  element polynomial_of(const univariate& f) const {
    std::vector<term> terms;
    for (const integer& coefficient : f) {
      terms.push_back(
          {pow({{variable_, 1}}, static_cast<std::int64_t>(terms.size())), coefficient});
    }
    return {std::move(terms), 1};
  }

  context& c_;
  atom_id variable_;
  std::set<atom_id> roots_;
  std::set<univariate> cuts_;
};

}  // namespace

std::vector<atom_id> free_variables(const tower& atoms, const element& x) {
  std::vector<atom_id> found = atoms.closure(x);
  std::erase_if(found, [&](atom_id id) {
    return atoms[id].depth > 0 || atoms[id].depends != nature::symbolic;
  });
  return found;
}

std::optional<atom_id> sole_variable(const tower& atoms, const element& x) {
  std::vector<atom_id> found = atoms.closure(x);
  std::erase_if(found, [&](atom_id id) { return atoms[id].depth > 0; });
  if (found.size() != 1 || atoms[found[0]].depends != nature::symbolic) return std::nullopt;
  return found[0];
}

std::optional<signs> signs_by_cells(context& c, const element& x) {
  const auto variable = sole_variable(c.atoms, x);
  if (!variable) return std::nullopt;
  std::vector<inequality> conditions{{element(monomial{{*variable, 1}}), c.atoms[*variable].sign}};
  for (const inequality& g : c.assumptions) {
    if (sole_variable(c.atoms, g.side) == variable) conditions.push_back(g);
  }
  cut_line line(c, *variable);
  for (const inequality& g : conditions) line.cut_for(g.side);
  line.cut_for(x);
  return line.signs_where(conditions, x);
}

}  // namespace surd
