// Arithmetic on sorted lists of exponents.
#include "field/monomial.h"

#include <algorithm>

namespace surd {
namespace {

template <class Combine>
monomial merge(const monomial& a, const monomial& b, Combine combine) {
  monomial merged;
  merged.reserve(a.size() + b.size());
  auto i = a.begin();
  auto j = b.begin();
  while (i != a.end() || j != b.end()) {
    const atom_id atom = j == b.end() || (i != a.end() && i->atom < j->atom) ? i->atom : j->atom;
    const fraction left = i != a.end() && i->atom == atom ? (i++)->exponent : 0;
    const fraction right = j != b.end() && j->atom == atom ? (j++)->exponent : 0;
    if (const fraction e = combine(left, right); e != 0) merged.push_back({atom, e});
  }
  return merged;
}

}  // namespace

fraction exponent_of(atom_id atom, const monomial& m) {
  const auto found = std::ranges::lower_bound(m, atom, {}, &atom_power::atom);
  return found != m.end() && found->atom == atom ? found->exponent : 0;
}

monomial operator*(const monomial& a, const monomial& b) {
  return merge(a, b, [](fraction e, fraction f) { return e == 0 ? f : f == 0 ? e : e + f; });
}

monomial operator/(const monomial& a, const monomial& b) {
  return merge(a, b, [](fraction e, fraction f) { return f == 0 ? e : e == 0 ? -f : e - f; });
}

monomial pow(monomial m, fraction e) {
  if (e == 0) return {};
  for (atom_power& f : m) f.exponent = f.exponent * e;
  return m;
}

monomial radical_part(monomial m) {
  std::erase_if(m, [](const atom_power& f) { return !is_radical(f); });
  for (atom_power& f : m) f.exponent = f.exponent.fractional_part();
  return m;
}

monomial gcd(const monomial& a, const monomial& b) {
  return merge(a, b, [](fraction e, fraction f) { return std::min(e, f); });
}

std::int64_t order(const monomial& m) {
  std::int64_t n = 1;
  for (const atom_power& f : m) n = checked_lcm(n, f.exponent.den());
  return n;
}

void cover(periods& box, const monomial& m) {
  for (const atom_power& f : m) {
    std::int64_t& n = box.try_emplace(f.atom, 1).first->second;
    n = checked_lcm(n, f.exponent.den());
  }
}

std::strong_ordering compare(const monomial& a, const monomial& b) {
  for (std::size_t i = 0; i < a.size() && i < b.size(); ++i) {
    if (a[i].atom != b[i].atom) return b[i].atom <=> a[i].atom;
    if (a[i].exponent != b[i].exponent) return a[i].exponent <=> b[i].exponent;
  }
  return a.size() <=> b.size();
}

std::size_t monomial_hash::operator()(const monomial& m) const {
  std::uint64_t hash = 0;
  for (const atom_power& f : m) {
    hash = (hash + f.atom + 1) * 0x9e3779b97f4a7c15U + f.exponent.num();
    hash = hash * 0xff51afd7ed558ccdU + f.exponent.den();
  }
  return mix(hash);
}

}  // namespace surd
