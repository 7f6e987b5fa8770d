// Where on a domain radcan takes its formal branch.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

/// The workspace's options, with each open factor under e's innermost roots assumed positive, as it
/// is without assumptions. Nothing if the formal signs are those anyway, or if no point of that
/// region is known. The workspace must be on the formal branch.
std::optional<settings> region_of_leading_signs(workspace& w, const GiNaC::ex& e);

}  // namespace surd
