// Assumptions, together with points that meet them.
#pragma once

#include <ginac-denest/denest.h>

#include <vector>

#include "support/evaluator.h"

namespace support {

struct region {
  GiNaC::radical_options options;
  std::vector<point> points;
};

/// Seeded points for the known symbols. A complex symbol is real at every other point, since that
/// is where the branch cuts lie.
region where(const GiNaC::lst& inequalities);

/// Without assumptions.
const region& anywhere();

}  // namespace support
