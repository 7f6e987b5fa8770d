// The choices that make one reading of an expression's calls differ from another.
#pragma once

#include "function/exponentials.h"
#include "ginac/calls/joined_powers.h"
#include "ginac/read/workspace.h"
#include "ginac/write/element_writer.h"

namespace surd {

struct function_rules {
  /// radcan's basis, which depends on the values alone, and under which no root gets a radicand
  /// whose formal sign would be a new choice. Otherwise the basis is made of the input's own calls.
  bool canonical = false;
  /// A logarithm is a sum over the factors of its argument.
  bool split_logarithms = false;
  bool trigonometry = true;
  /// Read exp(I*Pi/3) as a root of unity and cos(atan(x)/2) as a radical, not as new variables.
  bool algebraic_values = true;
  bool half_angles = false;
  chart hyperbolas = chart::hyperbolic;

  /// Whether radcan will later take formal signs in what is read here on the principal branch.
  bool precedes_formal_signs(const context& c) const {
    return canonical && c.rule == branch::principal;
  }
  /// x as the argument of a new call.
  std::optional<node_id> written(workspace& w, const quotient& x) const {
    const grouping roots = canonical ? grouping::split : grouping::shortest;
    const auto id = element_writer(w.field, w.graph, w.variables, {roots}).write(x);
    // GiNaC evaluates 1/exp(u) anew in every product, at a cost exponential in their nesting.
    return id ? std::optional(with_powers_joined(w, *id, radicands::of_known_sign)) : id;
  }
};

}  // namespace surd
