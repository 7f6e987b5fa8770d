// Domains that are closed, thin, or cut out by roots and functions, with points on their borders.
#pragma once

#include <cstdint>

#include "fuzz/cases.h"

namespace fuzz {

struct domain_case {
  /// Its points all meet the assumptions, and its input has a value at each.
  test_case given;
  /// Zero throughout if some open sign were decided one way, which the domain may or may not do.
  GiNaC::ex doubtful_zero;
  /// Whether the points are the whole domain.
  bool is_finite = false;
};

domain_case make_domain_case(std::uint64_t seed);

}  // namespace fuzz
