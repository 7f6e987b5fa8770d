// The registered functions' surroundings in ginsh.
#pragma once

#include "ginsh/script.h"

namespace surd::ginsh {

/// A silent statement that makes our answers ginsh's own symbols, so that
/// is(radical_is_zero(0)==yes) holds. ginsh's table of symbols is private.
script share_answer_symbols();

}  // namespace surd::ginsh
