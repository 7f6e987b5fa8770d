// A product of n-th roots is the n-th root of one radicand, of which the power test is asked.
#include "power/products.h"

#include "arith/factoring.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// No atom is a p-th power up to a shallower factor, so one alone cannot carry the top power of p.
bool could_denest(const monomial& m) {
  const std::int64_t n = order(m);
  return m.size() > 1 && std::ranges::all_of(prime_divisors(n), [&](slong p) {
           return std::ranges::count_if(
                      m, [&](const atom_power& f) { return (n / f.exponent.den()) % p != 0; }) > 1;
         });
}

}  // namespace

std::optional<quotient> denested_product(context& c, const monomial& m) {
  if (!could_denest(m)) return std::nullopt;
  if (const auto known = c.known_products.find(m); known != c.known_products.end()) {
    return known->second;
  }
  const element x(m);
  const bool real = c.atoms.is_written_real(x);
  if (!real && c.atoms.depends(x) != dependence::algebraic) return std::nullopt;
  const std::int64_t n = order(m);
  std::optional<quotient> root = power(c, {c.atoms.expand(pow(m, n))}, {1, n});
  if (depth(c.atoms, *root) >= c.atoms.depth(m)) {
    root.reset();
  } else if (!real) {
    root = on_branch(c, *root, n, [&](slong precision) { return c.numbers.of(m, precision); });
  }
  return c.known_products[m] = root;
}

std::optional<quotient> as_multiple(context& c, const monomial& m, const monomial& other) {
  const monomial ratio = radical_part(m / other);
  const auto shallow = denested_product(c, ratio);
  if (!shallow) return std::nullopt;
  const element carried = c.atoms.expand(ratio * other / m);
  if (!is_regular(c, carried)) return std::nullopt;
  quotient multiple = multiply(c.atoms, *shallow, {1, carried});
  if (c.atoms.depends(multiple.den) == dependence::algebraic) multiple = rationalized(c, multiple);
  const quotient result = multiply(c.atoms, multiple, {element(other)});
  if (c.rule == branch::formal || !signs_of(c, carried).allows(signs::zero)) return result;
  // Where the divisor vanishes the result must have no pole, and m's sign.
  const bool safe = !signs_of(c, result.den).allows(signs::zero) &&
                    signs_of(c, result).within(signs::nonnegative);
  return safe ? std::optional(result) : std::nullopt;
}

}  // namespace surd
