// The calls that a sign removes: abs(x-1) is x-1 where x > 1.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// For abs, conjugate, real_part and their kin: the argument, its negative or a number, if the
/// argument is proved real with the sign that this takes. Otherwise the node itself. Throws
/// limit_reached and division_by_zero.
node_id without_part_function(workspace& w, node_id call);

}  // namespace surd
