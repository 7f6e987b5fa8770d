// Products of exponentials and of powers of one base, as a person writes them. exp(u)^k * exp(v) is
// exp(k*u+v), and (f^u)^k * f^v is f^(k*u+v), for all complex values and whole k.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

enum class radicands {
  all,
  of_known_sign  ///< A new spelling of any other could change radcan's formal branch.
};

/// The node with such products joined throughout.
node_id with_powers_joined(workspace& w, node_id id, radicands entered = radicands::all);

}  // namespace surd
