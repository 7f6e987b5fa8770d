// The signs of elementary functions. A call is a variable, about which inequalities are known.
#pragma once

#include "field/context.h"

namespace surd {

/// Learns the signs of the calls in x that are not known to be real, if they may turn out so.
void learn_reality(context& c, const element& x);

/// Splits a complex symbol into its parts, if x holds one of them or its conjugate.
void learn_parts(context& c, const element& x);

/// Learns the signs and the facts of all calls in x.
void learn_calls(context& c, const element& x);

}  // namespace surd
