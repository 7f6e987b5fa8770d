// Chooses the generators, and writes each function of an exponent over them.
#include "function/exponentials.h"

#include "field/polynomials.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// sin(k*x) has k terms in sin(x) and cos(x), and two in exp(I*x).
constexpr std::int64_t largest_expanded_multiple = 64;

const fraction half(1, 2);

}  // namespace

std::size_t exponential_basis::add(generator g) {
  const std::size_t i = span_.add(g.exponent);
  if (divisors_.contains(i)) g.divisor = divisors_.at(i);
  generators_.push_back(std::move(g));
  return i;
}

void exponential_basis::add_logarithm(generator g) {
  logarithm_terms_.insert(g.exponent.num.leading().powers);
  generator& added = generators_[add(std::move(g))];
  if (added.base && added.divisor == 1) {
    added.value = *added.base;
    added.inverse = ring_.power(*added.base, -1);
  }
}

void exponential_basis::require_root(std::size_t i, std::int64_t n) {
  generator& g = generators_[i];
  if (!g.logarithms.empty() || g.divisor % n == 0) return;
  std::int64_t& divisor = divisors_.try_emplace(i, 1).first->second;
  divisor = checked_lcm(divisor, n);
  stale_ = stale_ || g.is_named();
  if (!g.is_named()) g.divisor = divisor;
}

combination exponential_basis::enter_whole(const quotient& exponent, chart kind, bool termwise) {
  if (auto known = span_.express(exponent)) return std::move(*known);
  const int sign = termwise ? orientation(c_.atoms, exponent.num) : 1;
  return {{add({sign > 0 ? exponent : -exponent, kind}), sign}};
}

combination exponential_basis::enter(const quotient& exponent, chart kind, bool termwise) {
  std::vector<quotient> pieces;
  std::vector<term> rest;
  for (const term& t : exponent.num.terms()) {
    const bool is_root = exponent.is_whole() && logarithm_terms_.contains(t.powers);
    if (termwise || (is_root && kind == chart::exponential)) {
      pieces.push_back(divide(c_.atoms, element({t}, exponent.num.denominator()), exponent.den));
    } else {
      rest.push_back(t);
    }
  }
  pieces.push_back({element(std::move(rest), exponent.num.denominator()), exponent.den});
  combination total;
  for (const quotient& piece : pieces) {
    for (const auto& [i, q] : enter_whole(piece, kind, termwise)) total[i] = total[i] + q;
  }
  std::erase_if(total, [](const auto& entry) { return entry.second == 0; });
  for (const auto& [i, q] : total) {
    require_root(i, q.den());
    generator& g = generators_[i];
    const fraction largest = largest_multiples_[i] = std::max({largest_multiples_[i], q, -q});
    if (!g.is_named() && largest * g.divisor > largest_expanded_multiple) {
      g.kind = chart::exponential;
    }
  }
  return total;
}

bool exponential_basis::expect_powers(atom_id logarithm, std::vector<quotient> exponents) {
  const std::size_t base = span_.express({element_of(logarithm)}).value().begin()->first;
  return vanishing_.try_emplace(logarithm, vanishing_base{exponent_cones(c_.atoms), {{0, base}}})
      .first->second.exponents.include(std::move(exponents));
}

combination exponential_basis::enter_power(atom_id logarithm, const quotient& exponent) {
  auto& [exponents, generators] = vanishing_.at(logarithm);
  combination total;
  for (const auto& [ray, q] : exponents.express(exponent)) {
    if (!generators.contains(ray)) {
      const quotient product = multiply(c_.atoms, exponents.ray(ray), {element_of(logarithm)});
      generators[ray] = add({.exponent = product, .singular = logarithm});
    }
    require_root(generators[ray], q.den());
    total[generators[ray]] = q;
  }
  return total;
}

bool exponential_basis::has_dependent_powers() const {
  return std::ranges::any_of(
      vanishing_, [](const auto& base) { return base.second.exponents.has_dependent_rays(); });
}

quotient exponential_basis::step(std::size_t i) const {
  const generator& g = generators_[i];
  return {g.exponent.num.scaled(1, g.divisor), g.exponent.den};
}

void exponential_basis::name(std::size_t i, atom_id exponential) {
  generator& g = generators_[i];
  g.value = {element_of(exponential)};
  g.inverse = {1, g.value.num};
  if (g.base) ring_.add(substitution{{exponential, g.divisor}, *g.base});
}

void exponential_basis::name(std::size_t i, atom_id sine, atom_id cosine) {
  generator& g = generators_[i];
  const bool circular = g.kind == chart::circular;
  const element odd = c_.atoms.multiply(element_of(sine), root_of_unity(circular ? half : 0));
  g.value = {element_of(cosine) + odd};
  g.inverse = {element_of(cosine) - odd};
  ring_.add(conic{sine, cosine, circular ? -1 : 1});
}

quotient exponential_basis::power_of(const generator& g, fraction q) const {
  if (g.logarithms.empty()) {
    const std::int64_t k = (q * g.divisor).num();
    return power(c_.atoms, k > 0 ? g.value : g.inverse, std::abs(k));
  }
  quotient product{1};
  for (const log_term& t : g.logarithms) {
    const fraction e = q * t.coefficient;
    quotient factor{root_of_unity(e)};
    if (t.argument != quotient{-1}) {
      // 1/(u + sqrt(1+u^2)) is sqrt(1+u^2) - u.
      const bool turned = e.is_integer() && e < 0 && t.argument.num.has_radicals();
      const quotient mirror =
          turned ? ring_.reduced(rationalized(c_, ring_.power(t.argument, -1))) : quotient();
      factor = turned && !signs_of(c_, mirror.den).allows(signs::zero)
                   ? power(c_.atoms, mirror, -e.num())
                   : ring_.power(t.argument, e);
    }
    product = multiply(c_.atoms, product, factor);
  }
  return product;
}

quotient exponential_basis::exp(const combination& exponent, int sign) const {
  quotient product{1};
  for (const auto& [i, q] : exponent) {
    product = multiply(c_.atoms, product, power_of(generators_[i], q * sign));
  }
  return product;
}

quotient exponential_basis::apply(transcendental f, const combination& exponent) const {
  using enum transcendental;
  const quotient up = this->exp(exponent);
  if (!has_angle(f)) return up;
  const quotient down = this->exp(exponent, -1);
  const quotient even = multiply(c_.atoms, surd::add(c_.atoms, {up, down}), {times(1, half)});
  if (f == cos || f == cosh) return even;
  const quotient odd = multiply(c_.atoms, surd::add(c_.atoms, {up, -down}),
                                {times(root_of_unity(is_circular(f) ? -half : 0), half)});
  return f == sin || f == sinh ? odd : multiply(c_.atoms, odd, ring_.power(even, -1));
}

}  // namespace surd
