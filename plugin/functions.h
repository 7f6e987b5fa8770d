// The functions that GiNaC::parser and ginsh know by name.
#pragma once

#include <ginac/ginac.h>

namespace surd {

/// The symbols for the answers that are words, such as yes and proved. GiNaC tells symbols apart
/// by identity, so ginsh replaces these with its own of the same names.
GiNaC::exvector& answer_symbols();

}  // namespace surd
