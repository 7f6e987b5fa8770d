// Substitution for powers of variables, and the three ways to write a polynomial on a conic.
#include "function/identities.h"

#include "field/polynomials.h"

namespace surd {
namespace {

element square_of(atom_id variable) { return element(monomial{{variable, 2}}); }

/// How far the degree of x falls when repeated factors count once.
double repetition(const tower& atoms, const element& x) {
  const element content = split_content(atoms, x).content;
  if (content.is_rational()) return 0;
  double excess = 0;
  for (const auto& [f, k] : factor(atoms, content, factoring::squarefree).factors) {
    excess += static_cast<double>(k - 1) * total_degree(f);
  }
  return excess;
}

}  // namespace

void identities::add(const conic& curve) {
  conics_.push_back(curve);
  add(substitution{{curve.cosine, 2}, {1 + square_of(curve.sine).scaled(curve.sign)}});
}

quotient identities::reduced(const quotient& x) const {
  quotient y = simplified(c_, x);
  for (bool changed = true; changed;) {
    changed = false;
    for (const substitution& rule : rules_) {
      c_.limit.charge(10 * static_cast<work>(y.num.size() + y.den.size()));
      if (!rule.applies_to(y.num) && !rule.applies_to(y.den)) continue;
      y = substituted(c_, y, rule);
      changed = true;
    }
    if (changed) y = simplified(c_, y);
  }
  return y;
}

/// Every term is raised to the highest degree by cosine^2 - sign * sine^2, which is 1. That needs
/// degrees of one parity, which half angles always give.
element identities::homogeneous(const element& x, const conic& curve) const {
  std::map<std::int64_t, std::vector<term>> by_degree;
  for (const term& t : x.terms()) {
    const fraction degree = exponent_of(curve.sine, t.powers) + exponent_of(curve.cosine, t.powers);
    by_degree[degree.num()].push_back(t);
  }
  const element one = square_of(curve.cosine) - square_of(curve.sine).scaled(curve.sign);
  std::vector<element> parts;
  for (const auto& [degree, terms] : by_degree) {
    const std::int64_t gap = by_degree.rbegin()->first - degree;
    if (gap % 2 != 0) return x;
    parts.push_back(
        c_.atoms.multiply(element(terms, x.denominator()), c_.atoms.power(one, gap / 2)));
  }
  return c_.atoms.add(std::move(parts));
}

std::vector<element> identities::forms(const element& x) const {
  element in_cosines = x;
  element level = x;
  for (const conic& curve : conics_) {
    const substitution rule{{curve.sine, 2}, {(square_of(curve.cosine) - 1).scaled(curve.sign)}};
    in_cosines = substituted(c_, in_cosines, rule).num;
    level = homogeneous(level, curve);
  }
  std::vector<element> found{x};
  for (const element& form : {in_cosines, level}) {
    if (std::ranges::find(found, form) == found.end()) found.push_back(form);
  }
  return found;
}

std::vector<quotient> identities::forms(const quotient& x) const {
  std::vector<quotient> found;
  const std::vector<element> numerators = forms(x.num);
  for (const element& den : forms(x.den)) {
    for (const element& num : numerators) found.push_back(divide(c_.atoms, num, den));
  }
  return found;
}

element identities::most_repeated_form(const element& x) const {
  const std::vector<element> all = forms(x);
  if (all.size() == 1) return x;
  return std::ranges::min(all, {}, [&](const element& form) {
    return std::pair(-repetition(c_.atoms, form), form.size());
  });
}

quotient identities::as_radicand(const quotient& x) const {
  const quotient y = reduced(x);
  return divide(c_.atoms, most_repeated_form(y.num), most_repeated_form(y.den));
}

quotient identities::power(const quotient& x, fraction e) const {
  if (!e.is_integer()) return surd::power(c_, as_radicand(x), e);
  // A denominator keeps its spelling, once it is known not to be zero.
  return surd::power(c_, e < 0 && reduced(x).num.is_zero() ? quotient() : x, e);
}

}  // namespace surd
