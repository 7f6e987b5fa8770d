// Keeps sums sorted, merged and in lowest terms.
#include "field/element.h"

#include <functional>

namespace surd {
namespace {

bool in_order(const term& a, const term& b) { return compare(a.powers, b.powers) > 0; }

/// The gcd of `start` and all coefficients.
integer common_divisor(integer start, const std::vector<term>& terms) {
  for (const term& t : terms) {
    if (start.is_one()) break;
    start = gcd(start, t.coefficient);
  }
  return start;
}

integer lcm(const integer& a, const integer& b) { return a == b ? a : a / gcd(a, b) * b; }

}  // namespace

element::element(integer n) {
  if (n.is_zero()) return;
  terms_ = std::vector<term>(1);
  terms_[0].coefficient = std::move(n);
}

element::element(std::vector<term> terms, integer denominator)
    : terms_(std::move(terms)), denominator_(std::move(denominator)) {
  if (!std::ranges::is_sorted(terms_, in_order)) std::ranges::sort(terms_, in_order);
  for (std::size_t i = 1; i < terms_.size(); ++i) {
    if (terms_[i].powers != terms_[i - 1].powers) continue;
    terms_[i].coefficient += std::exchange(terms_[i - 1].coefficient, 0);
  }
  std::erase_if(terms_, [](const term& t) { return t.coefficient.is_zero(); });
  cancel_content();
}

element element::rational(integer num, integer den) {
  element x(std::move(num));
  x.denominator_ = std::move(den);
  x.cancel_content();
  return x;
}

void element::cancel_content() {
  if (denominator_.is_one()) return;
  integer divisor = common_divisor(abs(denominator_), terms_);
  if (denominator_.sign() < 0) divisor.negate();
  if (divisor.is_one()) return;
  for (term& t : terms_) t.coefficient /= divisor;
  denominator_ /= divisor;
}

bool element::has_radicals() const { return any_power(is_radical); }

bool element::has_variables() const { return any_power(std::not_fn(is_radical)); }

double element::words() const {
  double longest = denominator_.words();
  for (const term& t : terms_) longest = std::max(longest, t.coefficient.words());
  return longest;
}

slong element::bits() const {
  slong longest = 0;
  for (const term& t : terms_) longest = std::max(longest, t.coefficient.bits());
  return longest;
}

element element::content() const { return rational(common_divisor(0, terms_), denominator_); }

element element::primitive_part() const {
  element x = *this;
  x.denominator_ = is_zero() ? 1 : common_divisor(0, terms_);
  x.cancel_content();
  return x;
}

monomial element::common_monomial() const {
  monomial common = leading().powers;
  for (std::size_t i = size(); i-- > 1 && !common.empty();) common = gcd(common, terms_[i].powers);
  return common;
}

element element::without(const monomial& m) const {
  element x = *this;
  if (m.empty()) return x;
  for (term& t : x.terms_) t.powers = t.powers / m;
  return x;
}

element element::scaled(const integer& num, const integer& den) const {
  if (num.is_zero()) return {};
  element x = *this;
  for (term& t : x.terms_) t.coefficient *= num;
  x.denominator_ *= den;
  x.cancel_content();
  return x;
}

element element::operator-() const {
  element x = *this;
  for (term& t : x.terms_) t.coefficient.negate();
  return x;
}

element operator+(const element& a, const element& b) { return sum({a, b}); }

element sum(std::vector<element> parts) {
  if (parts.size() == 1) return std::move(parts[0]);
  integer denominator = 1;
  std::size_t count = 0;
  for (const element& x : parts) {
    denominator = lcm(denominator, x.denominator());
    count += x.size();
  }
  std::vector<term> terms;
  terms.reserve(count);
  for (element& x : parts) {
    const integer scale = denominator / x.denominator();
    for (term& t : std::move(x).release()) {
      if (!scale.is_one()) t.coefficient *= scale;
      terms.push_back(std::move(t));
    }
  }
  // Two sorted runs are the usual case, and the worst for a sort.
  if (parts.size() == 2) {
    std::ranges::inplace_merge(terms, std::ranges::is_sorted_until(terms, in_order), in_order);
  }
  return {std::move(terms), std::move(denominator)};
}

bool precedes(const element& a, const element& b) {
  if (a.denominator() != b.denominator()) return a.denominator() < b.denominator();
  return std::ranges::lexicographical_compare(
      a.terms(), b.terms(), [](const term& s, const term& t) {
        const auto order = compare(s.powers, t.powers);
        return order != 0 ? order < 0 : s.coefficient < t.coefficient;
      });
}

std::size_t element_hash::operator()(const element& x) const {
  std::uint64_t hash = x.denominator().hash();
  for (const term& t : x.terms()) {
    hash = mix(hash + monomial_hash{}(t.powers) + t.coefficient.hash());
  }
  return hash;
}

}  // namespace surd
