// Checks that several suites make. Each reports its operands when it fails.
#pragma once

#include <ginac-denest/denest.h>

#include <string>

#include "support/evaluator.h"
#include "support/parse.h"
#include "support/region.h"
#include "support/shape.h"

namespace support {

/// A check whose message names the input and the result.
void expect(bool holds, const std::string& promise, const GiNaC::ex& input,
            const GiNaC::ex& result);

void expect_same_value(const formula& input, const formula& result, const region& d = anywhere());

/// The same tree, whatever order GiNaC gave the terms.
void expect_form(const formula& result, const formula& wanted);

/// denest() keeps the value, leaves at most `depth` layers and is idempotent. Returns its answer.
GiNaC::ex expect_depth(const formula& input, int depth, const region& d = anywhere());

/// As expect_depth(), with exactly this answer.
void expect_denests_to(const formula& input, const formula& wanted, const region& d = anywhere());

/// denest() returns the very object that it was given.
void expect_unchanged(const formula& input, const region& d = anywhere());

}  // namespace support
