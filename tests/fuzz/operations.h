// The public functions under one signature, with exceptions turned into values.
#pragma once

#include <ginac-denest/denest.h>

#include <functional>
#include <string>

#include "fuzz/cases.h"
#include "fuzz/checks.h"
#include "support/shape.h"

namespace fuzz {

/// A public function, with its answer as an expression.
struct operation {
  std::string name;
  GiNaC::ex (*apply)(const GiNaC::ex&, const GiNaC::radical_options&);
};

extern const operation denesting, canonical_form, rationalizing, sign_decision, zero_decision;

struct outcome {
  enum { answer, limit, pole, refusal, error } is = answer;
  GiNaC::ex value;
  std::string message;

  std::string text() const { return is == answer ? support::to_text(value) : "throws " + message; }
  std::string canonical(const support::renaming& names = {}) const {
    return is == answer ? support::canonical_text(value, names) : std::to_string(is);
  }
};

GiNaC::radical_options options_of(const test_case& c);

outcome attempt(const std::function<GiNaC::ex()>& call);
outcome attempt(const operation& f, const GiNaC::ex& e, const test_case& c);

/// With symbols under nested roots or beside calls, radcan confirms its formal signs only with the
/// work that it has left. Whether this is such a case, and its form is stable at the default
/// budget.
bool settles_with_full_budget(const operation& f, test_case c, tally& counts);

/// The call as it would be typed in ginsh.
std::string call_text(const std::string& name, const GiNaC::ex& argument, const test_case& c);

}  // namespace fuzz
