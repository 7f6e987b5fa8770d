// Random calls with planted relations, and with traps that are relations only on some domains.
#pragma once

#include "fuzz/cases.h"

namespace fuzz {

struct planted_case : test_case {
  /// Two spellings. The input is built from them.
  GiNaC::ex left;
  GiNaC::ex right;
  /// They are equal for all complex values.
  bool is_identity = false;
};

/// Its points are real, imaginary and complex, inside and outside the unit circle, as far as the
/// domain allows. So the arguments lie on each function's cuts as well as off them.
planted_case make_planted_case(std::uint64_t seed);

}  // namespace fuzz
