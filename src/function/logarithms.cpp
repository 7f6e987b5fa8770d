// Splits logarithms by the signs of factors.
#include "function/logarithms.h"

#include "field/monomial_group.h"
#include "field/norm.h"
#include "field/polynomials.h"
#include "function/formal_reals.h"
#include "function/span.h"
#include "root/radicand.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// Norms are taken only in fields up to this degree, and of so many arguments.
constexpr double largest_norm_degree = 16;
constexpr std::size_t most_norms = 16;

/// The power a^e with 0 < e < 1 that x is. Its logarithm is e*log(a), whatever a is.
std::optional<atom_power> as_lone_root(const element& x) {
  const monomial& m = x.leading().powers;
  if (m.size() != 1 || !is_radical(m[0]) || x != element(m)) return std::nullopt;
  return m[0];
}

/// An irrational constant of which every coefficient of x is a rational multiple, and the rest.
std::optional<std::pair<element, element>> constant_factor(const tower& atoms, const element& x) {
  const components parts = components_over(
      x, [&](const atom_power& f) { return atoms[f.atom].depends != dependence::algebraic; });
  const element& constant = parts.begin()->second;
  if (constant.is_rational() || parts.rbegin()->first.empty()) return std::nullopt;
  std::vector<term> rest;
  for (const auto& [key, coefficient] : parts) {
    const element primitive = coefficient.primitive_part();
    if (primitive != constant.primitive_part() && -primitive != constant.primitive_part()) {
      return std::nullopt;
    }
    rest.push_back(
        {key, (coefficient.leading().coefficient * (x.denominator() / coefficient.denominator()))});
  }
  return std::pair(constant, element(std::move(rest), x.denominator())
                                 .scaled(constant.denominator(), constant.leading().coefficient));
}

/// As a radicand splits, and further: (1+sqrt(2))*sqrt(x) has two factors.
split_radicand split_with_constants(context& c, const quotient& x) {
  split_radicand found = split(c, x);
  for (std::size_t i = found.factors.size(); i-- > 0;) {
    const auto parts = constant_factor(c.atoms, found.factors[i].base);
    if (!parts) continue;
    const std::int64_t k = found.factors[i].multiplicity;
    const split_radicand rest = split(c, {parts->second});
    found.factors[i].base = c.atoms.multiply(parts->first, rest.unit);
    for (const radicand_factor& f : rest.factors) {
      found.factors.push_back({f.base, f.multiplicity * k});
    }
  }
  return found;
}

}  // namespace

logarithm_table::logarithm_table(context& c, const identities& ring, element pi)
    : c_(c), ring_(ring), pi_(std::move(pi)) {
  coordinate({-1}, arc::at(1), true);
}

element logarithm_table::coordinate(const quotient& argument, const arc& range, bool irreducible) {
  const auto [place, is_new] = by_argument_.try_emplace(argument, entries_.size());
  if (is_new) {
    entries_.push_back(
        {argument, range, std::nullopt, irreducible && !argument.num.has_radicals()});
  }
  logarithm& entry = entries_[place->second];
  if (entry.range) entry.range = entry.range->both(range);
  return unit_vector(place->second);
}

element logarithm_table::vector_of(const std::vector<log_term>& terms) {
  element total;
  for (const log_term& t : terms) {
    total = total + times(split_logarithm(t.argument, t.range), t.coefficient);
  }
  return total;
}

element logarithm_table::of_positive(const element& base) {
  const auto root = as_lone_root(base);
  if (!root) return coordinate({base}, arc::at(0), true);
  return times(split_logarithm(ring_.reduced({c_.atoms[root->atom].radicand}), {}), root->exponent);
}

/// The logarithm of the factors that have no sign, times -1 if `negative`.
element logarithm_table::of_rest(const std::vector<std::pair<element, std::int64_t>>& rest,
                                 bool negative, const arc& range) {
  if (rest.empty()) return negative ? unit_vector(0) : element();
  quotient product{negative ? -1 : 1};
  for (const auto& [base, k] : rest) {
    element& side = k > 0 ? product.num : product.den;
    side = c_.atoms.multiply(side, c_.atoms.power(base, std::abs(k)));
  }
  for (const auto& [base, k] : rest) {
    const auto root = as_lone_root(base);
    if (!root) continue;
    const element& radicand = c_.atoms[root->atom].radicand;
    if (root->atom == tower::unity && rest.size() == 1) {
      return times(unit_vector(0),
                   arc().sole_lift(root->exponent * k + (negative ? 1 : 0)).value());
    }
    // The ring holds a^(e-1) as a^e/a.
    if (product.num == base && (product.is_whole() || product.den == radicand)) {
      return times(split_logarithm(ring_.reduced({radicand}), {}),
                   root->exponent - (product.is_whole() ? 0 : 1));
    }
  }
  // A polynomial in complex symbols has not been factored.
  const bool lone = rest.size() == 1 && rest[0].second == 1 && !negative &&
                    (total_degree(rest[0].first) <= 1 || c_.atoms.is_written_real(rest[0].first));
  product = divide(c_.atoms, product.num, product.den);
  return coordinate(product, range.both(argument_of(c_, product)), lone);
}

element logarithm_table::split_logarithm(quotient x, const arc& range) {
  if (!x.is_whole() && c_.atoms.depends(x.den) == dependence::algebraic) x = rationalized(c_, x);
  if (x.num.is_zero()) throw division_by_zero();
  const auto [unit, factors] = split_with_constants(c_, x);
  bool negative = unit.leading().coefficient.sign() < 0;
  std::vector<element> parts;
  for (const atom_power& f : c_.base.factor_rational(negative ? -unit : unit)) {
    parts.push_back(times(of_positive(c_.atoms[f.atom].radicand), f.exponent));
  }
  std::vector<std::pair<element, std::int64_t>> rest;
  for (const auto& [base, k] : factors) {
    const signs sign = base.has_radicals() ? signs_of(c_, base) : signs_on_branch(c_, base);
    if (sign == signs::zero) throw division_by_zero();
    if (sign.within(signs::nonpositive)) {
      parts.push_back(times(of_positive(-base), k));
      negative ^= k % 2 != 0;
    } else if (sign.within(signs::nonnegative)) {
      parts.push_back(times(of_positive(base), k));
    } else if (sign.within(signs::real) && k % 2 == 0) {
      parts.push_back(times(coordinate({c_.atoms.power(base, 2)}, arc::at(0), false), k / 2));
    } else {
      rest.emplace_back(base, k);
    }
  }
  // Only positive factors have left, so the rest has the argument of x.
  parts.push_back(of_rest(rest, negative, range));
  return c_.atoms.add(std::move(parts));
}

std::optional<std::size_t> logarithm_table::add_exponent(const quotient& exponent,
                                                         const quotient& value) {
  const bool real = value.num.size() == 1 ? counts_as_real(c_, exponent)
                                          : signs_of(c_, exponent).within(signs::real);
  const bool constant = depends(c_.atoms, exponent) != dependence::symbolic;
  const auto range = real ? arc::at(0) : imaginary_range(c_, exponent, pi_);
  if (!range && !constant) return std::nullopt;
  const bool principal = range && !range->contains(-1);
  if (principal) by_argument_.emplace(value, entries_.size());
  entries_.push_back({value, range, exponent, real && value.num.size() == 1});
  return entries_.size() - 1;
}

void logarithm_table::add_shared_norms() {
  std::vector<element> radical_arguments;
  for (std::size_t i = searched_; i < entries_.size(); ++i) {
    const quotient& x = entries_[i].argument;
    if (!entries_[i].exponent && x.is_whole() && x.num.has_radicals() &&
        monomial_group::of_tower(c_.atoms, x.num).order() <= largest_norm_degree) {
      radical_arguments.push_back(x.num);
    }
  }
  if (radical_arguments.size() < 2 || radical_arguments.size() > most_norms) return;
  std::vector<element> norms;
  for (const element& x : radical_arguments) {
    const element norm = norm_of(c_.atoms, x).norm;
    if (norm.is_zero()) continue;
    for (const element& other : norms) {
      c_.limit.charge(gcd_work(norm.words()));
      const integer content =
          gcd(norm.content().leading().coefficient, other.content().leading().coefficient);
      const element shared = gcd(c_.atoms, norm, other).divisor.primitive_part().scaled(content);
      const quotient y = ring_.reduced({shared});
      if (!y.num.is_zero()) split_logarithm(signs_of(c_, y).allows(signs::positive) ? y : -y, {});
    }
    norms.push_back(norm);
  }
}

std::vector<element> logarithm_table::new_relations(const generic_values& point) {
  const std::size_t count = entries_.size();
  std::vector<element> found = relations_among(c_, ring_, entries_, searched_, point);
  searched_ = count;
  return found;
}

}  // namespace surd
