// Signs in several variables are proved by writing x as a sum of products of things whose signs
// are known: atoms, polynomials in one variable, and the assumed inequalities themselves.
#include "sign/domain.h"

#include "field/norm.h"
#include "field/polynomials.h"
#include "induction.h"
#include "sign/cells.h"

namespace surd {
namespace {

/// The search for a proof is exponential, and most signs that it is asked about are truly open.
constexpr int proof_steps = 64;

bool is_strict(signs s) { return s.is_one_sided() && (!s.allows(signs::zero) || s == signs::zero); }

class sign_prover {
 public:
  explicit sign_prover(context& c) : c_(c), in_use_(c.assumptions.size()) {}

  void set_aside(std::size_t assumption) { in_use_[assumption] = true; }

  signs prove(const element& x) {
    signs known = termwise_signs(c_.atoms, x);
    if (is_strict(known)) return known;
    if (c_.atoms.depends(x) != nature::symbolic) return signs_of(c_, x);
    if (!c_.atoms.is_written_real(x)) return known;
    const std::vector<atom_id> variables = free_variables(c_.atoms, x);
    const auto learn = [&](signs more) { return is_strict(known = known.both(more)); };
    if (const auto exact = signs_by_cells(c_, x)) {
      if (learn(*exact) || !is_tied(variables[0])) return known;
    } else {
      if (learn(by_coefficients(x, std::nullopt)) || learn(by_factors(x))) return known;
      for (const atom_id v : variables) {
        if (variables.size() > 1 && is_bounded(v) && learn(by_coefficients(x, v))) return known;
      }
    }
    if (steps_ >= proof_steps) return known;
    ++steps_;
    for (const auto& [root, period] : periods_of(c_.atoms, x)) {
      if (c_.atoms[root].depends == nature::symbolic && learn(by_powers(x, root))) return known;
    }
    for (std::size_t i = 0; i < in_use_.size(); ++i) {
      if (in_use_[i] || c_.assumptions[i].side.size() == 1) continue;
      in_use_[i] = true;
      const bool done =
          learn(by_slack(x, c_.assumptions[i])) || learn(by_multiple(x, c_.assumptions[i]));
      in_use_[i] = false;
      if (done) break;
    }
    return known;
  }

 private:
  bool mentions(const element& x, atom_id v) const {
    return std::ranges::binary_search(c_.atoms.closure(x), v);
  }
  /// Whether an assumption links v to something that the cells of v cannot see.
  bool is_tied(atom_id v) const {
    return std::ranges::any_of(c_.assumptions, [&](const inequality& g) {
      return mentions(g.side, v) && sole_variable(c_.atoms, g.side) != v;
    });
  }
  bool is_bounded(atom_id v) const {
    return !c_.atoms[v].sign.is_one_sided() ||
           std::ranges::any_of(c_.assumptions, [&](const inequality& g) {
             return g.side.size() > 1 && sole_variable(c_.atoms, g.side) == v;
           });
  }

  /// Collects x so that the coefficients are constants, or functions of `kept` alone.
  signs by_coefficients(const element& x, std::optional<atom_id> kept) {
    const components parts = components_over(x, [&](const atom_power& f) {
      return c_.atoms[f.atom].depends == nature::symbolic &&
             !(kept && sole_variable(c_.atoms, element(monomial{f})) == kept);
    });
    signs total = signs::zero;
    for (const auto& [key, coefficient] : parts) {
      total = total + termwise_signs(c_.atoms, element(key)) * prove(coefficient);
      if (!total.is_one_sided()) break;
    }
    return total;
  }

  signs by_factors(const element& x) {
    if (const monomial common = x.common_monomial(); !common.empty()) {
      return termwise_signs(c_.atoms, element(common)) * prove(x.without(common));
    }
    const auto [content, primitive] = split_content(c_.atoms, x);
    if (content.is_rational()) return signs::any;
    if (!primitive.is_rational()) return prove(content) * prove(primitive);
    const factorization f = factor(c_.atoms, x, factoring::irreducible);
    if (f.factors.size() == 1 && f.factors[0].second == 1) return signs::any;
    signs product = termwise_signs(c_.atoms, f.unit);
    for (const auto& [g, k] : f.factors) product = product * prove(g).power(k);
    return product;
  }

  /// x = a + b * r^e with a and b of opposite signs: compare powers that remove the root.
  signs by_powers(const element& x, atom_id root) {
    const components parts =
        components_over(x, [&](const atom_power& f) { return f.atom == root; });
    signs total = signs::zero;
    std::vector<signs> sides;
    for (const auto& [key, coefficient] : parts) {
      sides.push_back(termwise_signs(c_.atoms, element(key)) * prove(coefficient));
      total = total + sides.back();
    }
    if (total.is_one_sided() || parts.size() != 2 || !parts.begin()->first.empty()) return total;
    if (!sides[0].is_one_sided() || !sides[1].is_one_sided()) return total;
    const element& a = parts.begin()->second;
    const int s = sides[0].within(signs::nonnegative) ? 1 : -1;
    const std::int64_t n = order(parts.rbegin()->first);
    return signs::of(s) *
           prove(c_.atoms.power(a.scaled(s), n) - c_.atoms.power((a - x).scaled(s), n));
  }

  /// If g is linear in v, x is a polynomial in g whose coefficients are free of v.
  signs by_slack(const element& x, const inequality& g) {
    for (const term& t : g.side.terms()) {
      if (t.powers.size() != 1 || t.powers[0].exponent != 1) continue;
      const atom_id v = t.powers[0].atom;
      const element slope = element::rational(g.side.denominator(), t.coefficient);
      const element intercept = element(t.powers) - c_.atoms.multiply(g.side, slope);
      const components parts = components_over(x, [&](const atom_power& f) { return f.atom == v; });
      if (parts.rbegin()->first.empty() || mentions(intercept, v)) continue;
      std::vector<element> in_g;
      for (std::int64_t k = parts.rbegin()->first[0].exponent.num(); k >= 0; --k) {
        in_g.emplace_back();
        for (std::size_t j = in_g.size(); j-- > 0;) {
          in_g[j] = c_.atoms.add(c_.atoms.multiply(in_g[j], intercept),
                                 j > 0 ? c_.atoms.multiply(in_g[j - 1], slope) : element());
        }
        if (const auto part = parts.find(pow(t.powers, k)); part != parts.end()) {
          in_g[0] = in_g[0] + part->second;
        }
      }
      signs total = prove(in_g[0]);
      for (std::size_t j = 1; j < in_g.size() && total.is_one_sided(); ++j) {
        total = total + prove(in_g[j]) * g.allowed;
      }
      if (total.is_one_sided()) return total;
    }
    return signs::any;
  }

  /// x = m * g + rest, for a term m that makes a term cancel.
  signs by_multiple(const element& x, const inequality& g) {
    for (const term& s : g.side.terms()) {
      for (const term& t : x.terms()) {
        c_.limit.charge(100);
        if (gcd(s.powers, t.powers) != s.powers) continue;
        const element m({{t.powers / s.powers, t.coefficient * g.side.denominator()}},
                        s.coefficient * x.denominator());
        const signs multiple = termwise_signs(c_.atoms, m) * g.allowed;
        if (!multiple.is_one_sided()) continue;
        const element rest = c_.atoms.add(x, -c_.atoms.multiply(m, g.side));
        if (rest.size() >= x.size()) continue;
        if (const signs total = multiple + prove(rest); total.is_one_sided()) return total;
      }
    }
    return signs::any;
  }

  context& c_;
  std::vector<bool> in_use_;
  int steps_ = 0;
};

}  // namespace

signs signs_on_domain(context& c, const element& x) { return sign_prover(c).prove(x); }

bool assume(context& c, const quotient& x, signs allowed) {
  const element side = c.atoms.multiply(x.num, x.den);
  for (const atom_id id : c.atoms.closure(x.is_whole() ? side : x.num + x.den + side)) {
    atom& a = c.atoms[id];
    if (a.sign.within(signs::real)) continue;
    if (a.depends == nature::algebraic || a.is_variable()) return false;
    a.sign = signs::nonnegative;
    c.assumptions.push_back({a.radicand, signs::nonnegative});
  }
  c.assumptions.push_back({side, allowed});
  return true;
}

bool settle_domain(context& c) {
  std::vector<atom_id> variables;
  for (const inequality& g : c.assumptions) {
    for (const atom_id v : free_variables(c.atoms, g.side)) variables.push_back(v);
  }
  std::ranges::sort(variables);
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
  const auto narrow = [&](atom_id v, signs s) {
    return (c.atoms[v].sign = c.atoms[v].sign.both(s)) != signs::none;
  };
  for (const atom_id v : variables) {
    if (!narrow(v, signs_by_cells(c, element(monomial{{v, 1}})).value())) return false;
  }
  for (std::size_t i = 0; i < c.assumptions.size(); ++i) {
    if (sole_variable(c.atoms, c.assumptions[i].side)) continue;
    sign_prover others(c);
    others.set_aside(i);
    if (!others.prove(c.assumptions[i].side).allows(c.assumptions[i].allowed)) return false;
  }
  for (const atom_id v : variables) {
    if (!narrow(v, signs_on_domain(c, element(monomial{{v, 1}})))) return false;
  }
  // What was read so far was read without the assumptions.
  c.known_roots.clear();
  c.known_signs.clear();
  c.known_products.clear();
  return true;
}

}  // namespace surd
