// Expressions from text, over one table of symbols.
#pragma once

#include <ginac/ginac.h>

#include <string>

namespace support {

/// x, y and z are complex; r, s and t are real; m, p and q are positive.
const GiNaC::symtab& known_symbols();

/// Throws on an unknown name, and on a minus after an operator, which GiNaC 1.8.6 misreads.
GiNaC::ex parse(const std::string& text);

/// An expression that a test may give either built or as text.
struct formula : GiNaC::ex {
  formula(const GiNaC::ex& e) : ex(e) {}
  formula(const char* text) : ex(parse(text)) {}
};

inline GiNaC::ex root(const GiNaC::ex& radicand, int index = 2) {
  return GiNaC::pow(radicand, GiNaC::numeric(1, index));
}

/// Every level mentions the one below twice, so the tree has 2^levels leaves.
inline GiNaC::ex shared_tower(GiNaC::ex e, int levels) {
  for (int level = 0; level < levels; ++level) e = 2 * root(e + 1) + 3 * root(e + 2);
  return e;
}

/// The sum of the square roots of the first `count` primes.
GiNaC::ex sum_of_surds(int count);

}  // namespace support
