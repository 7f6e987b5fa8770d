// Claims that two expressions are one function, or are not. The evaluator confirms each claim.
#pragma once

#include <algorithm>

#include "support/expectations.h"

namespace support {

inline void expect_identity(const formula& left, const formula& right,
                            const region& d = anywhere()) {
  expect_same_value(left, right, d);
  expect(GiNaC::radical_is_zero(left - right, d.options) == GiNaC::radical_answer::yes,
         "proved equal", left, right);
}

/// The two differ at a point of the region, and are not claimed to be equal.
inline void expect_no_identity(const formula& left, const formula& right,
                               const region& d = anywhere()) {
  const auto agree = [&](const point& at) { return same_value(left, right, at); };
  expect(!std::ranges::all_of(d.points, agree), "a point that tells them apart", left, right);
  expect(GiNaC::radical_is_zero(left - right, d.options) != GiNaC::radical_answer::yes,
         "not proved equal", left, right);
  expect_same_value(root(2) * (left - right), GiNaC::denest(root(2) * (left - right), d.options),
                    d);
}

inline region between(const formula& low, const formula& x, const formula& high) {
  return where({x > low, x < high});
}

}  // namespace support
