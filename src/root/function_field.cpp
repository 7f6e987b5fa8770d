// If a radicand is linear in some variable, that variable is a polynomial in the root. Once every
// root has removed one, the ring is a polynomial ring and FLINT's factoring is complete there.
// Where roots remain, the power test still finds powers.
#include "root/function_field.h"

#include "field/cyclotomic.h"
#include "field/norm.h"
#include "power/substitution.h"

namespace surd {
namespace {

/// Eliminating a variable from a longer sum swells it past what is cheap to factor.
constexpr std::size_t most_factored_terms = 1000;
/// The power test takes a norm, which is quadratic in the terms.
constexpr std::size_t most_tested_terms = 60;

/// A variable t for the finest power of each root under an element, times the constant roots that
/// go with it: sqrt(2*x+2) is one variable, although the ring has split it.
class root_chart {
 public:
  root_chart(tower& atoms, const element& x, std::vector<atom_id>& spare) : atoms_(atoms) {
    for (const auto& [id, n] : periods_in_tower(atoms, {x})) {
      if (atoms[id].is_variable()) continue;
      if (spare.size() == forward_.size()) {
        spare.push_back(atoms.add_indeterminate(signs::any, "~t" + std::to_string(spare.size())));
      }
      const atom_id t = spare[forward_.size()];
      forward_[id] = {t, n};
      backward_[t] = {id, {1, n}};
      if (atoms[id].is_compound()) find_twist(x, {id, {1, n}});
    }
  }

  element to_polynomial(const element& x) const {
    const element y = untwisted(x);
    std::vector<term> terms;
    for (const term& t : y.terms()) terms.push_back({mapped(t.powers, forward_), t.coefficient});
    return {std::move(terms), y.denominator()};
  }

  element to_ring(const element& f) const {
    std::vector<element> terms;
    for (const term& t : f.terms()) {
      const monomial m = mapped(t.powers, backward_);
      terms.push_back(atoms_.expand(m * twist_of(m)).scaled(t.coefficient, f.denominator()));
    }
    return atoms_.add(std::move(terms));
  }

  /// t^n minus the radicand for each root, the inner ones first.
  std::vector<element> relations() const {
    std::vector<element> found;
    for (const auto& [id, power] : forward_) {
      const element value =
          atoms_.multiply(atoms_[id].radicand, atoms_.expand(twist_of({{id, 1}})));
      found.push_back(element(monomial{power}) - to_polynomial(value));
    }
    return found;
  }

 private:
  using substitution = std::map<atom_id, atom_power>;

  /// The constant roots by which a term with just this root differs from a term with none.
  void find_twist(const element& x, const atom_power& root) {
    const auto constants_beside = [&](const monomial& wanted) -> std::optional<monomial> {
      for (const term& t : x.terms()) {
        monomial constants = radical_part(t.powers) / wanted;
        if (std::ranges::all_of(
                constants, [&](auto& f) { return atoms_[f.atom].template is<integer_atom>(); })) {
          return constants;
        }
      }
      return std::nullopt;
    };
    const auto with = constants_beside({root});
    const auto without = constants_beside({});
    const monomial ratio = with && without ? radical_part(*with / *without) : monomial{};
    if (!ratio.empty() && root.exponent.den() % order(ratio) == 0) {
      twists_[root.atom] = pow(ratio, root.exponent.den());
    }
  }

  monomial twist_of(const monomial& m) const {
    monomial product;
    for (const auto& [id, twist] : twists_) {
      if (const fraction e = exponent_of(id, m); e != 0) product = product * pow(twist, e);
    }
    return product;
  }

  element untwisted(const element& x) const {
    if (twists_.empty()) return x;
    std::vector<element> terms;
    for (const term& t : x.terms()) {
      terms.push_back(
          atoms_.expand(t.powers / twist_of(t.powers)).scaled(t.coefficient, x.denominator()));
    }
    return atoms_.add(std::move(terms));
  }

  monomial mapped(const monomial& m, const substitution& images) const {
    atoms_.limit().charge(100 + 100 * static_cast<work>(m.size()));
    monomial image;
    for (const atom_power& f : m) {
      const auto found = images.find(f.atom);
      image.push_back(found == images.end()
                          ? f
                          : atom_power{found->second.atom, found->second.exponent * f.exponent});
    }
    std::ranges::sort(image, {}, &atom_power::atom);
    return image;
  }

  tower& atoms_;
  substitution forward_;
  substitution backward_;
  std::map<atom_id, monomial> twists_;  ///< The powers of integers that multiply each radicand.
};

/// Solves the relation for a variable that one term holds alone, with the simplest monomial as its
/// denominator.
std::optional<substitution> solved(const element& relation) {
  std::map<atom_id, int> occurrences;
  for (const term& t : relation.terms()) {
    for (const atom_power& f : t.powers) occurrences[f.atom] += f.exponent == 1 ? 1 : 2;
  }
  std::optional<substitution> best;
  for (const term& t : relation.terms()) {
    const auto linear = std::ranges::find_if(
        t.powers, [&](const atom_power& f) { return occurrences[f.atom] == 1; });
    if (linear == t.powers.end() ||
        (best && best->value.den.leading().powers.size() < t.powers.size())) {
      continue;
    }
    best = {*linear,
            {element(t.powers) - relation.scaled(relation.denominator(), t.coefficient),
             element(t.powers / monomial{*linear})}};
  }
  return best;
}

std::optional<factored_quotient> as_power(context& c, const element& x) {
  if (x.size() > most_tested_terms || c.atoms.depth(x) > 1 || unity_index(x) > 2) {
    return std::nullopt;
  }
  for (const std::int64_t p : {2, 3, 5, 7}) {
    // The root of a polynomial has a degree of at least a half.
    if (2 * total_degree(x) + 1 < static_cast<double>(p)) break;
    const auto found = decompose(c, x, p);
    if (found && found->root.has_radicals() && found->root.size() < x.size() &&
        found->multiplier.den.size() == 1) {
      return factored_quotient{{found->multiplier.num, {{found->root, p}}}, found->multiplier.den};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<factored_quotient> factors_over_roots(context& c, const element& x,
                                                    std::vector<atom_id>& spare) {
  if (x.size() < 3 || x.size() > most_factored_terms) return std::nullopt;
  const root_chart chart(c.atoms, x, spare);
  std::vector<element> relations = chart.relations();
  quotient image{chart.to_polynomial(x)};
  bool polynomial_ring = true;
  for (auto relation = relations.begin(); relation != relations.end(); ++relation) {
    const auto rule = solved(*relation);
    polynomial_ring = polynomial_ring && rule && rule->value.is_whole();
    if (!rule) continue;
    const quotient next = substituted(c, image.num, *rule);
    image = {next.num, c.atoms.multiply(image.den, next.den)};
    for (auto later = std::next(relation); later != relations.end(); ++later) {
      *later = substituted(c, *later, *rule).num;
    }
  }
  if (image.num.is_zero()) return std::nullopt;

  factorization found = factor(c.atoms, image.num, factoring::cheap);
  std::int64_t count = 0;
  for (auto& [f, k] : found.factors) {
    f = chart.to_ring(f);
    if (f.size() > 1 || c.atoms.depth(f) > 1) count += k;
  }
  if (count > 1) return factored_quotient{std::move(found), chart.to_ring(image.den)};
  return polynomial_ring ? std::nullopt : as_power(c, x);
}

}  // namespace surd
