// The cost of each kind of node, from the costs of its parts.
#include "ginac/expr/cost.h"

#include <algorithm>

#include "ginac/expr/numbers.h"

namespace surd {

cost cost::of_coefficient(const GiNaC::numeric& z) {
  cost c;
  c.exposed = !z.is_real();
  c.depth = c.exposed ? 1 : 0;
  if (!z.is_crational()) {
    c.add_term(of_name());
  } else if (z.is_real()) {
    c.bits = excess_bits(z);
    c.leaves = c.bits == 0 ? 0 : 1;
    c.fractions = z.is_integer() ? 0 : 1;
  } else {
    c.bits = excess_bits(z.real()) + excess_bits(z.imag());
    c.fractions = (z.real().is_integer() ? 0 : 1) + (z.imag().is_integer() ? 0 : 1);
    c.nesting = c.length = z.real().is_zero() ? 0 : 2;
    c.leaves = (z.real().is_zero() ? 1 : 2) + (excess_bits(z.imag()) == 0 ? 0 : 1);
  }
  return c;
}

cost cost::of_number(const GiNaC::numeric& z) {
  cost c = of_coefficient(z);
  if (c.nesting == 0) c.nesting = c.length = 1;
  c.leaves = std::max(c.leaves, 1.0);
  return c;
}

cost cost::of_power(cost base, const GiNaC::numeric& exponent, bool has_radical) {
  cost c = base;
  c.bits += excess_bits(exponent.numer());
  if (exponent != -1) c.leaves += 1;
  if (exponent.is_integer()) {
    if (!has_radical && exponent != -1) c.length += 1;
  } else {
    c.exposed = true;
    c.inner_roots += c.depth;
    c.rooted_fractions += base.fractions;
    c.depth += 1;
    c.nesting += 1;
    c.length += 1;
    c.radicands += base.length + base.bits + excess_bits(exponent.denom());
  }
  if (exponent.is_negative() && c.exposed) c.denominators += c.length;
  return c;
}

void cost::add_term(const cost& term) {
  depth = std::max(depth, term.depth);
  exposed = exposed || term.exposed;
  leaves += term.leaves;
  inner_roots += term.inner_roots;
  nesting += term.nesting;
  length += term.length;
  radicands += term.radicands;
  fractions += term.fractions;
  rooted_fractions += term.rooted_fractions;
  bits += term.bits;
  denominators += term.denominators;
}

void cost::add_factor(const cost& factor) {
  const double most = std::max(nesting, factor.nesting);
  add_term(factor);
  nesting = most;
}

}  // namespace surd
