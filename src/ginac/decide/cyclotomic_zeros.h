// The stage of the zero test for long sums of roots of unity, far cheaper than taking their value.
// Transforms and their residuals are the usual case.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// e, or the entries of a list or matrix e, with 0 for each that is proved zero. This applies only
/// if all are polynomials in roots of unity over the rationals, and long.
GiNaC::ex without_cyclotomic_zeros(workspace& w, const GiNaC::ex& e);

}  // namespace surd
