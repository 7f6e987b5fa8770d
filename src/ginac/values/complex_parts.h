// Real parts, imaginary parts and moduli, written with real subexpressions only.
#pragma once

#include "ginac/read/workspace.h"

namespace surd {

enum class part { real, imaginary, modulus };

/// For an exact node. An angle stays in cos, sin and atan unless it is a constructible part of Pi.
/// The parts of a complex symbol or of an unknown function stay as calls of real_part, imag_part
/// and abs.
node_id part_of(workspace& w, node_id id, part wanted);

}  // namespace surd
