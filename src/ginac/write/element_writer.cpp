// Builds the candidate spellings of sums, products and powers.
#include "ginac/write/element_writer.h"

#include "field/polynomials.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/pairs.h"
#include "ginac/expr/rebuild.h"
#include "ginac/write/joined_root.h"
#include "ginac/write/surds.h"
#include "induction.h"

namespace surd {

using GiNaC::ex;
using GiNaC::exvector;

namespace {

// Larger polynomials are written expanded.
constexpr std::size_t most_factored_terms = 200;
constexpr double largest_factored_degree = 24;

/// The work of GiNaC building one term and of measuring it.
constexpr work term_work = 1500;

/// Abandons a spelling, so that nothing unfinished is built on or remembered.
struct unsafe_power {};

ex coefficient_of(const element& q) { return to_numeric(q.leading().coefficient, q.denominator()); }

/// A root of unity is a common factor only if every term has the same one.
monomial common_factor_of(const element& x) {
  monomial common = x.common_monomial();
  std::erase_if(common, [&](const atom_power& f) {
    return f.atom == tower::unity && x.any_power([&](const atom_power& g) {
      return g.atom == f.atom && g.exponent != f.exponent;
    });
  });
  return common;
}

}  // namespace

template <class Build>
std::optional<node_id> element_writer::written(Build build) {
  try {
    return graph_.insert(build());
  } catch (const unsafe_power&) {
    return std::nullopt;
  }
}

std::optional<node_id> element_writer::write(const quotient& x) {
  return written([&] { return fraction_of(x); });
}

std::optional<node_id> element_writer::write_expanded(const element& x) {
  return written([&] { return expanded(x); });
}

ex element_writer::fraction_of(const quotient& x) {
  ex best = x.is_whole() ? sum(x.num) : product({}, x.num, x.den);
  if (!x.is_whole() && x.num.size() > 1) {
    const monomial common = common_factor_of(x.num);
    if (!common.empty()) best = cheaper(best, product(common, x.num.without(common), x.den));
    // A root that stands outside the numerator merges with the denominator.
    if (goal_.rational_denominators && !common.empty()) {
      best = cheaper(best, product_of({expanded(x.num), raised(sum(x.den), -1)}));
    }
  }
  return best;
}

ex element_writer::cheaper(const ex& a, const ex& b) {
  const cost& first = cost_of(a);
  return goal_.prefers(cost_of(b), first) ? b : a;
}

ex element_writer::expanded(const element& x) {
  exvector terms;
  terms.reserve(x.size());
  for (const term& t : x.terms()) {
    c_.limit.charge(term_work * static_cast<work>(1 + t.powers.size()) +
                    4 * gcd_work(x.denominator().words()) + 200 * t.coefficient.words());
    exvector factors{to_numeric(t.coefficient, x.denominator())};
    append_powers(t.powers, factors);
    terms.push_back(product_of(factors));
  }
  return sum_of(terms);
}

ex element_writer::sum(const element& x) {
  if (x.is_rational()) return x.is_zero() ? 0 : coefficient_of(x);
  if (x.size() == 1) return product({}, x);
  const int depth = c_.atoms.depth(x);
  const auto is_outer = [&](const atom_power& f) {
    const atom& a = c_.atoms[f.atom];
    return a.depth == depth && a.depth > 0 && f.atom != tower::unity;
  };
  const bool nested =
      x.any_power([&](const atom_power& f) { return c_.atoms[f.atom].is_compound(); });
  ex best = expanded(x);
  if (x.any_power(is_outer) && (nested || x.has_variables())) {
    exvector collected;
    for (const auto& [key, coefficient] : components_over(x, is_outer)) {
      collected.push_back(key.empty() ? sum(coefficient) : product(key, coefficient));
    }
    best = cheaper(best, sum_of(collected));
  }
  element unit = 1;
  if (const auto factors = factored(x, 1, unit)) {
    // On a tie c^2-v^2 reads better than its factors.
    const ex split = product_of_factors({}, unit, *factors);
    if (goal_.size(cost_of(split)) < goal_.size(cost_of(best))) best = split;
  } else if (const monomial common = common_factor_of(x); !common.empty()) {
    best = cheaper(best, product(common, x.without(common)));
  }
  return best;
}

/// x as `unit` times factors, if it has a polynomial factor that is not a monomial.
std::optional<element_writer::factor_list> element_writer::factored(const element& x,
                                                                    std::int64_t exponent,
                                                                    element& unit) {
  if (x.size() > most_factored_terms || x.size() == 1 || !x.has_variables() ||
      total_degree(x) > largest_factored_degree) {
    return std::nullopt;
  }
  const auto [content, primitive] = split_content(c_.atoms, x);
  if (content.size() == 1) return std::nullopt;
  factorization found = factor(c_.atoms, content, factoring::irreducible);
  if (!primitive.is_one()) found.factors.emplace_back(primitive, 1);
  if (found.factors.size() == 1 && found.factors[0].second == 1) return std::nullopt;
  for (auto& [f, k] : found.factors) k *= exponent;
  unit =
      exponent > 0 ? c_.atoms.multiply(unit, found.unit) : divide(c_.atoms, unit, found.unit).num;
  return std::move(found.factors);
}

/// m * rest / den.
ex element_writer::product(const monomial& m, const element& rest, const element& den) {
  factor_list whole{{rest.primitive_part(), 1}};
  if (!den.is_one()) whole.emplace_back(den, -1);
  ex best = product_of_factors(m, rest.content(), whole);

  element unit = 1;
  const auto above = factored(rest, 1, unit);
  const auto below = factored(den, -1, unit);
  if (above || below) {
    factor_list factors = above.value_or(factor_list{{rest, 1}});
    for (auto& factor : below.value_or(factor_list{{den, -1}})) {
      factors.push_back(std::move(factor));
    }
    best = cheaper(best, product_of_factors(m, unit, factors));
  }
  if (goal_.roots == grouping::shortest && den.is_one() && rest.size() > 1) {
    if (const auto absorbed = under_one_root(m, rest)) best = cheaper(best, *absorbed);
  }
  return best;
}

ex element_writer::product_of_factors(monomial m, element unit, const factor_list& factors) {
  c_.limit.charge(term_work * static_cast<work>(1 + m.size() + factors.size()) +
                  200 * unit.words());
  for (const auto& [f, k] : factors) {
    if (f.size() > 1) continue;
    m = m * pow(f.leading().powers, k);
    unit = c_.atoms.multiply(unit, power(c_.atoms, {f.without(f.leading().powers)}, k).num);
  }
  exvector others;
  for (const auto& [f, k] : factors) {
    if (f.size() > 1) others.push_back(raised(f.has_radicals() ? sum(f) : expanded(f), k));
  }
  others.push_back(coefficient_of(unit));
  exvector all = others;
  append_powers(m, all);
  ex plain = product_of(all);
  const auto joined = goal_.roots == grouping::shortest ? under_one_root(m, 1) : std::nullopt;
  if (!joined) return plain;
  others.push_back(*joined);
  return cheaper(plain, product_of(others));
}

/// m * inside, with m's radicals and the constant `inside` under a single root.
std::optional<ex> element_writer::under_one_root(const monomial& m, const element& inside) {
  const auto joined = join_roots(c_, m, inside);
  if (!joined) return std::nullopt;
  const element& body = joined->radicand;
  exvector factors{coefficient_of(joined->coefficient),
                   raised(body.size() == 1 ? expanded(body) : sum(body), {1, joined->index},
                          joined->nonnegative)};
  append_powers(joined->outside, factors);
  return product_of(factors);
}

void element_writer::append_powers(const monomial& m, exvector& factors) {
  monomial surds;
  std::map<fraction, monomial> by_exponent;
  for (const atom_power& f : m) {
    const atom& a = c_.atoms[f.atom];
    if (goal_.roots == grouping::shortest && a.is<integer_atom>()) {
      surds.push_back(f);
    } else if (goal_.roots == grouping::combined && a.depth > 0 && !a.is<modulus_atom>() &&
               a.sign.within(signs::nonnegative)) {
      by_exponent[f.exponent].push_back({f.atom, 1});
    } else {
      factors.push_back(power_of_atom(f.atom, f.exponent));
    }
  }
  if (!surds.empty()) append_surds(c_.atoms, surds, factors);
  for (const auto& [e, radicands] : by_exponent) {
    factors.push_back(raised(expanded(c_.atoms.expand(radicands)), e, true));
  }
}

ex element_writer::power_of_atom(atom_id id, fraction e) {
  const atom& a = c_.atoms[id];
  if (a.is_variable()) {
    return a.is<reciprocal_atom>() ? raised(sum(a.as<reciprocal_atom>()->of), -e)
                                   : raised(variables_.expression_of(id), e);
  }
  if (a.is<integer_atom>()) return surd_power(a.base(), e);
  if (a.is<modulus_atom>() && e == fraction(1, 2)) {
    return modulus_call(graph_, c_.limit, graph_.insert(sum(a.as<modulus_atom>()->of)));
  }
  if (!radicands_.contains(id)) {
    const ex radicand =
        a.is<modulus_atom>() ? raised(sum(a.as<modulus_atom>()->of), 2) : sum(a.radicand);
    radicands_.emplace(id, radicand);
  }
  return raised(radicands_.at(id), e, a.sign.within(signs::nonnegative));
}

ex element_writer::raised(const ex& base, fraction e, bool nonnegative) {
  if (e == 1) return base;
  const ex exponent = to_numeric(e);
  if (GiNaC::is_exactly_a<GiNaC::symbol>(base)) return GiNaC::pow(base, exponent);
  const auto built = safe_power(graph_, c_.limit, graph_.insert(base), exponent, nonnegative);
  if (!built) throw unsafe_power();
  return *built;
}

}  // namespace surd
