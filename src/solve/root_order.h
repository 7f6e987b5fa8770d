// Which roots are real, and in which order they lie.
#pragma once

#include "solve/binomials.h"

namespace surd {

struct located_root {
  formula spelling;
  ball place;    ///< The whole plane if it holds a symbol.
  bool is_real;  ///< Proved so.
  std::int64_t multiplicity = 1;
};

/// For all the roots of the monic f.
std::vector<located_root> locate(const polynomial_ring& ring, const ring_polynomial& f,
                                 root_list roots);

/// The real roots first, none before one that is proved smaller. Then the other constants, by their
/// real and then their imaginary parts, and last the other roots with symbols.
void sort_roots(context& c, std::vector<located_root>& roots);

}  // namespace surd
