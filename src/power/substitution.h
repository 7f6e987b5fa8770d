// Replacing a power of one generator: x by a quotient, cos^2 by 1 - sin^2, or a root by others.
#pragma once

#include "induction.h"

namespace surd {

struct substitution {
  /// A whole power of a variable, or a root whose index is a power of a prime.
  atom_power power;
  quotient value;

  /// Whether x holds the power, outside its radicands.
  bool applies_to(const element& x) const;
};

/// x with the rule applied, outside its radicands.
quotient substituted(context& c, const element& x, const substitution& rule);
quotient substituted(context& c, const quotient& x, const substitution& rule);

}  // namespace surd
