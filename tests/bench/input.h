// SPDX-License-Identifier: GPL-2.0-or-later
#ifndef GINAC_DENEST_BENCH_INPUT_H
#define GINAC_DENEST_BENCH_INPUT_H

#include <ginac/ginac.h>

#include <string>

namespace bench {

/** Builds a new object from one line, which is an expression or one of
 *    matrix COLUMNS ENTRY;ENTRY;...
 *    shared LEVELS START             e -> 2*sqrt(e+1)+3*sqrt(e+2), too long to write out */
GiNaC::ex read_input(const std::string& line, GiNaC::parser& parse);

}  // namespace bench

#endif  // GINAC_DENEST_BENCH_INPUT_H
