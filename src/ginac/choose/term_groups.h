// The terms of a sum that can cancel against each other. Distinct monomials in the roots are
// independent, so each group can be simplified alone, and the other terms keep their spelling.
#pragma once

#include "ginac/read/product_reader.h"

namespace surd {

/// A partition of the terms: by their roots, or if that leaves one group, by the monomials and
/// denominators that they share.
std::vector<std::vector<node_id>> term_groups(product_reader& values,
                                              const std::vector<node_id>& terms);

}  // namespace surd
