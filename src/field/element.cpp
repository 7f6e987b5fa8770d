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

constinit element::immortal element::zero;

element::storage* element::create(std::vector<term> terms, integer denominator) {
  return new (recycling<storage>().allocate(1))
      storage{std::move(terms), std::move(denominator), 1};
}

[[gnu::noinline]] void element::destroy(storage* data) {
  data->~storage();
  recycling<storage>().deallocate(data, 1);
}

element::element(integer n) {
  static storage* const one = new storage{{{{}, 1}}};
  if (n.is_one()) {
    data_ = one;
  } else if (!n.is_zero()) {
    std::vector<term> terms(1);
    terms[0].coefficient = std::move(n);
    data_ = create(std::move(terms), 1);
  }
}

element::element(monomial m) {
  std::vector<term> terms(1);
  terms[0] = {std::move(m), 1};
  data_ = create(std::move(terms), 1);
}

element::element(std::vector<term> terms, integer denominator) {
  if (!std::ranges::is_sorted(terms, in_order)) std::ranges::sort(terms, in_order);
  for (std::size_t i = 1; i < terms.size(); ++i) {
    if (terms[i].powers != terms[i - 1].powers) continue;
    terms[i].coefficient += std::exchange(terms[i - 1].coefficient, 0);
  }
  std::erase_if(terms, [](const term& t) { return t.coefficient.is_zero(); });
  *this = in_lowest_terms(std::move(terms), std::move(denominator));
}

element element::rational(integer num, integer den) {
  if (den.is_one() || num.is_zero()) return num;
  std::vector<term> terms(1);
  terms[0].coefficient = std::move(num);
  return in_lowest_terms(std::move(terms), std::move(den));
}

element element::in_lowest_terms(std::vector<term> terms, integer denominator) {
  if (terms.empty()) return {};
  if (!denominator.is_one()) {
    integer divisor = common_divisor(abs(denominator), terms);
    if (denominator.sign() < 0) divisor.negate();
    for (std::size_t i = 0; i < terms.size() && !divisor.is_one(); ++i) {
      terms[i].coefficient /= divisor;
    }
    denominator /= divisor;
  }
  return element(create(std::move(terms), std::move(denominator)));
}

std::vector<term> element::release() && {
  const element taken = std::move(*this);
  if (taken.data_->owners == 1) return std::move(taken.data_->terms);
  return taken.terms();
}

bool element::has_radicals() const { return any_power(is_radical); }

bool element::has_variables() const { return any_power(std::not_fn(is_radical)); }

double element::words() const {
  double longest = denominator().words();
  for (const term& t : terms()) longest = std::max(longest, t.coefficient.words());
  return longest;
}

slong element::bits() const {
  slong longest = 0;
  for (const term& t : terms()) longest = std::max(longest, t.coefficient.bits());
  return longest;
}

element element::content() const { return rational(common_divisor(0, terms()), denominator()); }

element element::primitive_part() const {
  const integer content = common_divisor(0, terms());
  return content.is_one() && denominator().is_one() ? *this : in_lowest_terms(terms(), content);
}

monomial element::common_monomial() const {
  monomial common = leading().powers;
  for (std::size_t i = size(); i-- > 1 && !common.empty();) common = gcd(common, terms()[i].powers);
  return common;
}

element element::without(const monomial& m) const {
  if (m.empty()) return *this;
  std::vector<term> divided;
  divided.reserve(size());
  for (const term& t : terms()) divided.push_back({t.powers / m, t.coefficient});
  return element(create(std::move(divided), denominator()));
}

element element::scaled(const integer& num, const integer& den) const {
  if (num.is_zero()) return {};
  if (num == den) return *this;
  std::vector<term> multiplied = terms();
  for (term& t : multiplied) t.coefficient *= num;
  return in_lowest_terms(std::move(multiplied), denominator() * den);
}

element element::operator-() const {
  if (is_zero()) return {};
  std::vector<term> negated = terms();
  for (term& t : negated) t.coefficient.negate();
  return element(create(std::move(negated), denominator()));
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
