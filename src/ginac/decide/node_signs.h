// The sign of a node: one ladder of methods, the cheapest first.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// What the caller needs, which says where the ladder may stop.
enum class sign_question {
  side,     ///< Whether the node is at least 0 or at most 0, as for abs.
  sign,     ///< Whether it is -1, 0 or 1, as for csgn.
  thorough  ///< The same as the call's whole question, for which it may take most of the budget.
};

/// The signs that are not excluded on the domain. Throws limit_reached and division_by_zero.
signs signs_of_node(workspace& w, node_id id, sign_question asked);

/// The first two rungs: the spelling, and a ball for a constant.
signs signs_without_field(workspace& w, node_id id);

/// The whole ladder, with a trial's share of the budget.
signs signs_if_cheap(workspace& w, node_id id);

/// The signs that an exact node shows at the first points of the domain, by balls. Each of them is
/// really taken, so two opposite ones refute any sign.
signs signs_at_samples(workspace& w, node_id id);

/// The signs of an exact product or whole power from those of its factors, none multiplied out. On
/// a thin domain a factor can vanish, which the expanded value hides.
signs signs_by_factors(workspace& w, node_id id);

}  // namespace surd
