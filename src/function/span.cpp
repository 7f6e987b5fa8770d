// Gaussian elimination on the numerators over a common denominator.
#include "function/span.h"

#include "field/polynomials.h"

namespace surd {
namespace {

/// A common denominator is not extended past so many terms, nor so many atoms in its leading one.
constexpr std::size_t longest_denominator = 48;

std::size_t length_of(const element& x) { return std::max(x.size(), x.leading().powers.size()); }

}  // namespace

fraction as_fraction(const element& q) {
  if (q.is_zero()) return 0;
  const auto num = q.leading().coefficient.small();
  const auto den = q.denominator().small();
  if (!num || !den) exponent_too_large();
  return {*num, *den};
}

rational_span::row rational_span::remainder(const block& b, row r) const {
  while (!r.vector.is_zero()) {
    const auto pivot = b.rows.find(r.vector.leading().powers);
    if (pivot == b.rows.end()) break;
    const row& p = pivot->second;
    const integer num = -r.vector.leading().coefficient * p.vector.denominator();
    const integer den = r.vector.denominator() * p.vector.leading().coefficient;
    r = {atoms_.add(std::move(r.vector), p.vector.scaled(num, den)),
         atoms_.add(std::move(r.origin), p.origin.scaled(num, den))};
  }
  return r;
}

void rational_span::insert(block& b, std::size_t member) const {
  const quotient& x = members_[member];
  atoms_.limit().charge(500 + 100 * static_cast<work>(length_of(b.denominator)));
  const quotient scale = divide(atoms_, b.denominator, x.den);
  if (!scale.is_whole()) return;
  row r = remainder(b, {atoms_.multiply(x.num, scale.num), unit_vector(member)});
  if (r.vector.is_zero()) return;
  monomial pivot = r.vector.leading().powers;
  b.rows.emplace(std::move(pivot), std::move(r));
}

std::optional<combination> rational_span::express(const quotient& x) const {
  if (x.num.is_zero()) return combination();
  for (const block& b : blocks_) {
    const quotient scale = divide(atoms_, b.denominator, x.den);
    if (!scale.is_whole()) continue;
    const row r = remainder(b, {atoms_.multiply(x.num, scale.num), {}});
    if (!r.vector.is_zero()) continue;
    combination found;
    for (const term& t : r.origin.terms()) {
      found[t.powers[0].atom] =
          -as_fraction(element::rational(t.coefficient, r.origin.denominator()));
    }
    return found;
  }
  return std::nullopt;
}

std::size_t rational_span::add(const quotient& x) {
  const std::size_t member = members_.size();
  members_.push_back(x);
  for (std::size_t i = 0;; ++i) {
    if (i == blocks_.size()) blocks_.push_back({x.den, {}, {}});
    block& b = blocks_[i];
    const element missing = divide(atoms_, b.denominator, x.den).den;
    if (!missing.is_one()) {
      element widened = atoms_.multiply(b.denominator, missing);
      if (length_of(widened) > std::max(longest_denominator, length_of(b.denominator))) continue;
      block wider{std::move(widened), {}, {}};
      wider.members = b.members;
      for (const std::size_t earlier : b.members) insert(wider, earlier);
      b = std::move(wider);
    }
    b.members.push_back(member);
    insert(b, member);
    return member;
  }
}

}  // namespace surd
