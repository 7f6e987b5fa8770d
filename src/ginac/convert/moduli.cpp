// Moduli and conjugates from signs, and from the conjugates of the atoms.
#include "ginac/convert/moduli.h"

#include "root/root.h"
#include "sign/sign.h"

namespace surd {

bool is_transparent(const expression_graph& graph, const node& n) {
  return n.is_abs_or_conjugate() && graph[n.children[0]].exact;
}

std::optional<quotient> through_function(context& c, const node& n, const quotient& x) {
  const bool is_abs = is_ex_the_function(n.expression, GiNaC::abs);
  const bool constant = depends(c.atoms, x) == nature::algebraic;
  const signs sign = signs_of(c, x);
  // radcan would take the formal branch of a square root, or nest it.
  if (is_abs && c.rule == branch::formal && !sign.is_one_sided()) return std::nullopt;
  if (sign.within(signs::real)) return is_abs ? modulus(c, x) : x;
  if (!constant) return std::nullopt;
  const quotient mirror =
      multiply(c.atoms, conjugate(c, x.num), inverse(c.atoms, conjugate(c, x.den)));
  return is_abs ? power(c, multiply(c.atoms, x, mirror), {1, 2}) : mirror;
}

}  // namespace surd
