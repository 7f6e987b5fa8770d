// The arithmetic of product forms, and the splitting of their sums.
#include "root/product_form.h"

#include "root/function_field.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// The most terms times degree of a sum that is split. A gcd can take about this many steps.
constexpr double largest_split = 5e5;

work length_of(const product_form& x) { return static_cast<work>(x.atoms.size() + x.sums.size()); }

/// The powers of one sign, with their exponents made positive.
monomial side_of(monomial m, int sign) {
  std::erase_if(m, [&](const atom_power& f) { return (f.exponent > 0) != (sign > 0); });
  return pow(std::move(m), sign);
}

}  // namespace

product_form factor_table::of_reduced(const element& x) {
  if (x.is_zero()) return {0, {}, {}};
  c_.limit.charge(300 * static_cast<work>(x.size()) + gcd_work(x.words()));
  if (x.size() == 1) return {x.without(x.leading().powers), x.leading().powers, {}};
  monomial common = x.common_monomial();
  const element rest = x.without(common);
  const int sign = orientation(c_.atoms, rest);
  const auto [place, fresh] =
      places_.try_emplace(rest.primitive_part().scaled(sign), static_cast<sum_id>(sums_.size()));
  if (fresh) sums_.push_back(place->first);
  return {rest.content().scaled(sign), std::move(common), {{place->second, 1}}};
}

product_form factor_table::of(const quotient& x) {
  const quotient y = simplified(c_, x);
  const product_form num = of_reduced(y.num);
  return y.is_whole() ? num : divide(num, of_reduced(y.den));
}

element factor_table::expanded(const monomial& atoms, const monomial& sums) const {
  element product(atoms);
  for (const atom_power& f : sums) {
    product = c_.atoms.multiply(product, c_.atoms.power(sums_[f.atom], f.exponent.num()));
  }
  return product;
}

quotient factor_table::expanded(const product_form& x) const {
  return {c_.atoms.multiply(x.coefficient, expanded(side_of(x.atoms, 1), side_of(x.sums, 1))),
          expanded(side_of(x.atoms, -1), side_of(x.sums, -1))};
}

/// Moves the whole powers of the roots to their radicands.
product_form factor_table::carried(product_form x) {
  monomial whole;
  for (const atom_power& f : x.atoms) {
    const std::int64_t k = f.exponent.floor();
    if (k != 0 && !c_.atoms[f.atom].is_variable()) whole.push_back({f.atom, k});
  }
  if (whole.empty()) return x;
  x.atoms = x.atoms / whole;
  for (const atom_power& f : whole) {
    if (c_.atoms[f.atom].is_compound()) {
      x = multiply(x, power(radicand(f.atom), f.exponent.num()));
    } else {
      x.coefficient = c_.atoms.multiply(x.coefficient, c_.atoms.expand({f}));
    }
  }
  return x;
}

product_form factor_table::multiply(const product_form& a, const product_form& b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? a : b;
  c_.limit.charge(150 + 20 * (length_of(a) + length_of(b)));
  return carried(
      {c_.atoms.multiply(a.coefficient, b.coefficient), a.atoms * b.atoms, a.sums * b.sums});
}

product_form factor_table::power(const product_form& x, std::int64_t k) {
  if (k == 1) return x;
  if (k >= 0) return carried({c_.atoms.power(x.coefficient, k), pow(x.atoms, k), pow(x.sums, k)});
  const auto is_hidden_zero = [&](const atom_power& f) {
    const element& sum = sums_[f.atom];
    return f.exponent > 0 && c_.atoms.depends(sum) == dependence::algebraic && vanishes(c_, sum);
  };
  if (x.is_zero() || std::ranges::any_of(x.sums, is_hidden_zero)) throw division_by_zero();
  // Split, so that a common denominator is a least one.
  const product_form y = split(x);
  const element inverse =
      element::rational(y.coefficient.denominator(), y.coefficient.leading().coefficient);
  return carried({c_.atoms.power(inverse, -k), pow(y.atoms, k), pow(y.sums, k)});
}

product_form factor_table::add(const std::vector<product_form>& terms) {
  std::optional<product_form> shared;
  for (const product_form& t : terms) {
    if (t.is_zero()) continue;
    c_.limit.charge(100 + 30 * (length_of(t) + (shared ? length_of(*shared) : 0)));
    shared = shared ? product_form{1, gcd(shared->atoms, t.atoms), gcd(shared->sums, t.sums)}
                    : product_form{1, t.atoms, t.sums};
  }
  if (!shared) return {0, {}, {}};

  // Terms with the same sums are added before those are multiplied out.
  std::map<monomial, std::vector<element>, monomial_order> by_sums;
  for (const product_form& t : terms) {
    if (t.is_zero()) continue;
    c_.limit.charge(200 + 60 * (length_of(t) + length_of(*shared)));
    by_sums[t.sums / shared->sums].emplace_back(
        std::vector{term{t.atoms / shared->atoms, t.coefficient.leading().coefficient}},
        t.coefficient.denominator());
  }
  std::vector<element> parts;
  for (auto& [sums, cofactors] : by_sums) {
    parts.push_back(c_.atoms.multiply(c_.atoms.add(std::move(cofactors)), expanded({}, sums)));
  }
  element total = c_.atoms.add(std::move(parts));

  // Dividing by a known denominator is far cheaper than finding it again among the factors.
  for (const atom_power& f : side_of(shared->sums, -1)) {
    for (std::int64_t k = f.exponent.num(); k > 0 && total.size() > 1; --k) {
      auto divided = exact_quotient(c_.atoms, total, sums_[f.atom]);
      if (!divided) break;
      total = std::move(*divided);
      shared->sums = shared->sums * monomial{{f.atom, 1}};
    }
  }
  return multiply(*shared, of({std::move(total)}));
}

product_form factor_table::product_of(const factorization& found) {
  product_form product = of({found.unit});
  for (const auto& [f, k] : found.factors) product = multiply(product, power(of({f}), k));
  return product;
}

product_form factor_table::find_factors(sum_id id) {
  const element& x = sums_[id];
  if (c_.atoms.depends(x) == dependence::algebraic ||
      static_cast<double>(x.size()) * total_degree(x) > largest_split) {
    return product_form::of_sum(id);
  }
  if (!x.has_radicals()) {
    const product_form product = product_of(factor(c_.atoms, x, factoring::cheap));
    for (const atom_power& f : product.sums) {
      factors_.try_emplace(f.atom, product_form::of_sum(f.atom));
    }
    return product;
  }
  if (const auto [content, primitive] = split_content(c_.atoms, x); !content.is_rational()) {
    return split(multiply(of({content}), of({primitive})));
  }
  if (const element completion(complement(fractional_content(c_.atoms, x))); !completion.is_one()) {
    return split(divide(of({c_.atoms.multiply(x, completion)}), of({completion})));
  }
  if (const auto found = factors_over_roots(c_, x, spare_variables_)) {
    const product_form product =
        split(divide(product_of(found->numerator), of({found->denominator})));
    const auto is_pole = [](const atom_power& f) { return f.exponent < 0; };
    if (std::ranges::none_of(product.atoms, is_pole) &&
        std::ranges::none_of(product.sums, is_pole)) {
      return product;
    }
  }
  return product_form::of_sum(id);
}

const product_form& factor_table::factors_of(sum_id id) {
  // A sum can turn up among its own factors, times a unit. It then stands for itself.
  const auto [entry, fresh] = factors_.try_emplace(id, product_form::of_sum(id));
  if (!fresh) return entry->second;
  try {
    product_form found = find_factors(id);
    if (exponent_of(id, found.sums) == 0) entry->second = std::move(found);
  } catch (...) {
    factors_.erase(entry);
    throw;
  }
  return entry->second;
}

product_form factor_table::split(const product_form& x) {
  product_form product = x;
  for (const atom_power& f : x.sums) {
    const product_form& factors = factors_of(f.atom);
    if (exponent_of(f.atom, factors.sums) != 0) continue;
    product.sums = product.sums / monomial{f};
    product = multiply(product, power(factors, f.exponent.num()));
  }
  return product;
}

const product_form& factor_table::radicand(atom_id root) {
  if (const auto known = radicands_.find(root); known != radicands_.end()) return known->second;
  const auto* modulus = c_.atoms[root].as<modulus_atom>();
  product_form found = modulus != nullptr ? power(split(of({modulus->of})), 2)
                                          : split(of({c_.atoms[root].radicand}));
  return radicands_.emplace(root, std::move(found)).first->second;
}

int factor_table::depth(const product_form& x) const {
  int deepest = c_.atoms.depth(x.atoms);
  for (const atom_power& f : x.sums) deepest = std::max(deepest, c_.atoms.depth(sums_[f.atom]));
  return deepest;
}

dependence factor_table::depends(const product_form& x) const {
  dependence most = dependence::algebraic;
  for (const atom_power& f : x.atoms) most = std::max(most, c_.atoms[f.atom].depends);
  for (const atom_power& f : x.sums) most = std::max(most, c_.atoms.depends(sums_[f.atom]));
  return most;
}

}  // namespace surd
