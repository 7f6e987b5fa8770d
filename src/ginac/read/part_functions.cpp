// The six functions from signs, and from the conjugates of the atoms.
#include "ginac/read/part_functions.h"

#include "ginac/expr/operands.h"
#include "root/root.h"
#include "sign/parts.h"
#include "sign/sign.h"

namespace surd {
namespace {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

std::optional<quotient> conjugate_of(context& c, const quotient& x) {
  if (signs_of(c, x).within(signs::real)) return x;
  if (!has_conjugate(c, x.num) || !has_conjugate(c, x.den)) return std::nullopt;
  return multiply(c.atoms, conjugate(c, x.num), inverse(c.atoms, conjugate(c, x.den)));
}

std::optional<quotient> part_of(context& c, const quotient& x, bool imaginary) {
  const auto mirror = conjugate_of(c, x);
  if (!mirror) return std::nullopt;
  return multiply(c.atoms, add(c.atoms, {x, imaginary ? -*mirror : *mirror}),
                  {root_of_unity(imaginary ? fraction(-1, 2) : 0).scaled(1, 2)});
}

/// The sign of a part, if it has one. A complex symbol has no conjugate, but its parts may have
/// signs.
std::optional<int> sign_of_part(context& c, const quotient& x, bool imaginary) {
  std::optional<quotient> part = part_of(c, x, imaginary);
  if (const auto z = part || !x.is_whole() ? std::nullopt : parts_of(c, x.num)) {
    part = quotient{imaginary ? z->imaginary : z->real};
  }
  return part ? sole_sign(signs_of(c, simplified(c, *part))) : std::nullopt;
}

std::optional<quotient> modulus_of(context& c, const quotient& x);

/// |r^e| = |r|^e, also on the cut, where the root has no conjugate to offer.
std::optional<quotient> modulus_of_term(context& c, const element& x) {
  if (x.size() != 1) return std::nullopt;
  quotient product{x.content()};
  for (const auto& [id, e] : x.leading().powers) {
    const element base = is_radical({id, e}) ? c.atoms[id].radicand : element_of(id);
    const auto size = signs_of(c, base).within(signs::real) ? modulus(c, {base})
                      : is_radical({id, e})                 ? modulus_of(c, {base})
                                                            : std::nullopt;
    if (!size) return std::nullopt;
    product = multiply(c.atoms, product, power(c, *size, e));
  }
  return product;
}

std::optional<quotient> modulus_of(context& c, const quotient& x) {
  const signs sign = signs_of(c, x);
  // radcan would take the formal branch of a square root, or nest it.
  if (c.rule == branch::formal && !sign.is_one_sided()) return std::nullopt;
  if (sign.within(signs::real)) return modulus(c, x);
  if (const auto mirror = conjugate_of(c, x)) {
    return power(c, multiply(c.atoms, x, *mirror), {1, 2});
  }
  return x.is_whole() ? modulus_of_term(c, x.num) : std::nullopt;
}

}  // namespace

std::optional<quotient> part_function_value(context& c, const node& n, const quotient& x) {
  const ex& e = n.expression;
  if (is_ex_the_function(e, GiNaC::abs)) return modulus_of(c, x);
  if (is_ex_the_function(e, conjugate_function)) return conjugate_of(c, x);
  if (is_ex_the_function(e, real_part_function)) return part_of(c, x, false);
  if (is_ex_the_function(e, imag_part_function)) return part_of(c, x, true);
  std::optional<int> sign = sign_of_part(c, x, false);
  // On the imaginary axis csgn follows the imaginary part, and step is 1/2.
  if (sign == 0 && is_ex_the_function(e, csgn)) sign = sign_of_part(c, x, true);
  if (!sign) return std::nullopt;
  return quotient{is_ex_the_function(e, csgn) ? element(*sign) : element::rational(*sign + 1, 2)};
}

}  // namespace surd
