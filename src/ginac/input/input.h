// The arguments of a public function, as the options say they are meant.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// The node of an argument, with real_roots obeyed. Call it after the assumptions are read, on the
/// principal branch.
node_id read_input(workspace& w, const GiNaC::ex& e);

}  // namespace surd
