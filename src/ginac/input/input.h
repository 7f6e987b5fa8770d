// The arguments of a public function, as the options say they are meant.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// The node of an argument, with real_roots obeyed and the first stage of the zero test done. The
/// workspace must be on the principal branch for real_roots.
node_id read_input(workspace& w, const GiNaC::ex& e);

}  // namespace surd
