// The signs of an algebraic function under inequalities, decided by cylindrical decomposition.
// Variables count as independent, and a constant such as Pi as one that lies in a narrow interval.
#pragma once

#include "sign/projection.h"

namespace surd {

/// Whether x and its radicands are written real, as everything below must be.
bool is_semialgebraic(const tower& atoms, const element& x);

struct survey {
  signs found = signs::none;
  /// Whether every point that meets the conditions is a limit of the open cells that do.
  bool dense = true;
};

/// Looks for the signs `sought` where the conditions hold and all roots are real. Stops once it has
/// them all, or two opposite ones.
survey survey_cells(context& c, const element& x, const std::vector<inequality>& conditions,
                    cells kind, signs sought);

/// A point that meets the conditions, inside them if it can be. A high one is near the greatest,
/// with the variables in the order of their ranks.
std::optional<exact_coordinates> point_by_cells(context& c,
                                                const std::vector<inequality>& conditions,
                                                placing where);

}  // namespace surd
