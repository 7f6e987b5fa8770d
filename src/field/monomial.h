// Products of rational powers of a tower's atoms.
#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <vector>

#include "arith/fraction.h"
#include "arith/recycler.h"

namespace surd {

/// An atom's place in its tower. An atom's radicand holds earlier atoms only.
using atom_id = std::uint32_t;

struct atom_power {
  atom_id atom;
  fraction exponent;
  friend bool operator==(const atom_power&, const atom_power&) = default;
};

}  // namespace surd

template <>
struct std::allocator<surd::atom_power> : surd::recycling<surd::atom_power> {
  using recycling::recycling;
};

namespace surd {

/// Sorted by atom, with no zero exponent. In an element, a variable's exponent is a positive
/// integer and any other lies strictly between 0 and 1, so the exponent tells the two apart.
using monomial = std::vector<atom_power>;

inline bool is_radical(const atom_power& f) { return !f.exponent.is_integer(); }

fraction exponent_of(atom_id atom, const monomial& m);
/// Adds the exponents, with no reduction.
monomial operator*(const monomial& a, const monomial& b);
monomial operator/(const monomial& a, const monomial& b);
monomial pow(monomial m, fraction e);
/// The class of m modulo whole powers: every exponent taken into [0, 1).
monomial radical_part(monomial m);
/// The monomial that completes the radicals of m to whole powers.
inline monomial complement(const monomial& m) { return radical_part(pow(m, -1)); }

/// The least exponent of each atom.
monomial gcd(const monomial& a, const monomial& b);
/// The least n for which m^n has whole exponents.
std::int64_t order(const monomial& m);

/// For each atom, an n such that its exponents in some monomials are multiples of 1/n.
using periods = std::map<atom_id, std::int64_t>;

/// Extends the periods as little as is needed for them to hold for m.
void cover(periods& box, const monomial& m);

/// The lexicographic order of monomials, with the earliest atom most significant.
std::strong_ordering compare(const monomial& a, const monomial& b);

struct monomial_order {
  bool operator()(const monomial& a, const monomial& b) const { return compare(a, b) < 0; }
};

struct monomial_hash {
  std::size_t operator()(const monomial& m) const;
};

/// Scrambles a word (the finalizer of SplitMix64), for hashes and for seeded choices.
inline std::uint64_t mix(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9U;
  x = (x ^ (x >> 27)) * 0x94d049bb133111ebU;
  return x ^ (x >> 31);
}

}  // namespace surd
