// Options written as an expression, for callers that have no radical_options.
#pragma once

#include <ginac-denest/denest.h>

namespace surd {

/// Reads a list such as {x>0,squarefree,rationalized,combined,budget==10^9,deadline==2}.
/// Throws std::invalid_argument, naming the entry, for anything else.
GiNaC::radical_options read_option_list(const GiNaC::ex& list);

}  // namespace surd
