// Products of exponentials and of powers of one base, as a person writes them. exp(u)^k * exp(v) is
// exp(k*u+v), and (f^u)^k * f^v is f^(k*u+v), for all complex values and whole k.
#pragma once

#include "ginac/calls/vanishing_bases.h"

namespace surd {

enum class radicands {
  all,
  of_known_sign  ///< A new spelling of any other could change radcan's formal branch.
};

/// The node with such products joined throughout. Given the `bases` of the whole, c^2 * (c*x)^(m-2)
/// also becomes (c*x)^m / x^2, if the whole has no value at x = 0 anyway.
node_id with_powers_joined(workspace& w, node_id id, radicands entered = radicands::all,
                           vanishing_bases* bases = nullptr);

}  // namespace surd
