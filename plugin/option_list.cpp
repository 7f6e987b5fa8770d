#include "option_list.h"

#include <cln/integer.h>
#include <cln/real.h>

#include <limits>
#include <stdexcept>
#include <string>

#include "arith/floating_point.h"
#include "ginac/expr/excerpt.h"

namespace surd {
namespace {

using GiNaC::ex;
using GiNaC::info_flags;
using GiNaC::numeric;

[[noreturn]] void refuse(const char* before, const ex& entry, const char* after) {
  throw std::invalid_argument(before + excerpt(entry) + after);
}

/// By name, since the caller's symbols are not ours.
bool is_named(const ex& e, const char* name) {
  return GiNaC::is_a<GiNaC::symbol>(e) && GiNaC::ex_to<GiNaC::symbol>(e).get_name() == name;
}

bool is_setting(const ex& entry, const char* name) {
  return entry.info(info_flags::relation_equal) && is_named(entry.lhs(), name);
}

/// The value of a setting, if it is a real number from 0 to 2^64 - 1.
cln::cl_R value_of(const ex& setting, const char* requirement) {
  const numeric largest(std::numeric_limits<unsigned long long>::max());
  if (GiNaC::is_a<numeric>(setting.rhs())) {
    const numeric value = GiNaC::ex_to<numeric>(setting.rhs());
    if (value.is_real() && value >= 0 && value <= largest) {
      return cln::the<cln::cl_R>(value.to_cl_N());
    }
  }
  refuse("malformed option ", setting, requirement);
}

unsigned long long work_of(const ex& setting) {
  const char* const requirement = ": the budget must be a whole number from 0 to 2^64-1";
  const cln::cl_R value = value_of(setting, requirement);
  const cln::cl_I whole = cln::floor1(value);  // So that the float 1e9 will do.
  if (whole != value) refuse("malformed option ", setting, requirement);
  return cln::cl_I_to_UQ(whole);
}

double seconds_of(const ex& setting) {
  const surd::default_floating_point environment;
  return cln::double_approx(
      value_of(setting, ": the deadline must be a number of seconds from 0 to 2^64-1"));
}

void read_option(const ex& entry, GiNaC::radical_options& options) {
  if (is_named(entry, "real")) {
    options.real();
  } else if (is_named(entry, "positive")) {
    options.positive();
  } else if (is_setting(entry, "real")) {
    options.real(entry.rhs());
  } else if (is_setting(entry, "complex")) {
    options.complex(entry.rhs());
  } else if (is_named(entry, "squarefree")) {
    options.squarefree();
  } else if (is_named(entry, "rationalized")) {
    options.rationalized();
  } else if (is_named(entry, "combined")) {
    options.combined();
  } else if (is_named(entry, "formal_logs")) {
    options.formal_logs();
  } else if (is_named(entry, "real_roots")) {
    options.real_roots();
  } else if (is_setting(entry, "budget")) {
    options.budget(work_of(entry));
  } else if (is_setting(entry, "deadline")) {
    options.deadline(seconds_of(entry));
  } else {
    refuse("unknown option ", entry,
           ": the options are inequalities (<, <=, >, >=), real, positive, real==SYMBOLS, "
           "complex==SYMBOLS, real_roots, squarefree, rationalized, combined, formal_logs, "
           "budget==WORK and deadline==SECONDS");
  }
}

bool is_inequality(const ex& entry) {
  return entry.info(info_flags::relation) && !entry.info(info_flags::relation_equal) &&
         !entry.info(info_flags::relation_not_equal);
}

}  // namespace

GiNaC::radical_options read_option_list(const ex& list) {
  if (!GiNaC::is_a<GiNaC::lst>(list)) {
    refuse("the options must be a list in braces, not ", list, "");
  }
  GiNaC::radical_options options;
  GiNaC::lst assumptions;
  for (const ex& entry : GiNaC::ex_to<GiNaC::lst>(list)) {
    if (is_inequality(entry)) {
      assumptions.append(entry);
    } else {
      read_option(entry, options);
    }
  }
  return options.assume(assumptions);
}

}  // namespace surd
