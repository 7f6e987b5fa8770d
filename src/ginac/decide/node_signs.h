// Signs of expressions as they are written, and the calls that such a sign removes.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// The signs that an exact node's spelling shows, or those of its factors if it is a product or a
/// whole power. Nothing is multiplied out. Throws limit_reached and division_by_zero.
signs signs_as_written(workspace& w, node_id id);

/// For abs, conjugate, real_part and their kin: the argument, its negative or a number, if the
/// argument is proved real with the sign that this takes. Otherwise the node itself. Throws
/// limit_reached and division_by_zero.
node_id without_part_function(workspace& w, node_id call);

}  // namespace surd
