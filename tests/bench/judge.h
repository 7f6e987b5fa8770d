// SPDX-License-Identifier: GPL-2.0-or-later
#ifndef GINAC_DENEST_BENCH_JUDGE_H
#define GINAC_DENEST_BENCH_JUDGE_H

#include <ginac/ginac.h>

namespace bench {

struct verdict {
  bool equal;
  int depth_before;
  int depth_after;
};

/** Compares values to 50 digits and counts layers of roots, without the library's help. Symbols
 *  take values just above 1, and matrices are compared entry by entry. */
verdict judge(const GiNaC::ex& input, const GiNaC::ex& answer);

}  // namespace bench

#endif  // GINAC_DENEST_BENCH_JUDGE_H
