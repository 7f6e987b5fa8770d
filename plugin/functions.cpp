// Registers the public functions with GiNaC. Each evaluates at once, so no expression ever holds
// one of them.
#include "functions.h"

#include <ginac-denest/denest.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "host.h"
#include "option_list.h"

namespace surd {
namespace {

using GiNaC::ex;
using GiNaC::exvector;
using GiNaC::radical_options;

ex word(GiNaC::radical_answer answer) { return answer_symbols().at(static_cast<size_t>(answer)); }

ex word(GiNaC::denest_status status) {
  constexpr size_t answers = 3;
  return answer_symbols().at(answers + static_cast<size_t>(status));
}

GiNaC::denest_result noted_report(const ex& e, const radical_options& options) {
  GiNaC::denest_result report = GiNaC::denest_report(e, options);
  if (report.status == GiNaC::denest_status::limit_reached) host::note_limit();
  return report;
}

ex call_denest(const exvector& arguments, const radical_options& options) {
  return noted_report(arguments[0], options).result;
}

ex call_denest_report(const exvector& arguments, const radical_options& options) {
  const GiNaC::denest_result report = noted_report(arguments[0], options);
  return GiNaC::lst{report.result, report.depth_before, report.depth_after, word(report.status)};
}

template <ex (*function)(const ex&, const radical_options&)>
ex call_unary(const exvector& arguments, const radical_options& options) {
  return function(arguments[0], options);
}

template <ex (*function)(const ex&, const ex&, const radical_options&)>
ex call_binary(const exvector& arguments, const radical_options& options) {
  return function(arguments[0], arguments[1], options);
}

ex call_radical_sign(const exvector& arguments, const radical_options& options) {
  return GiNaC::radical_sign(arguments[0], options);
}

ex call_radical_is_zero(const exvector& arguments, const radical_options& options) {
  return word(GiNaC::radical_is_zero(arguments[0], options));
}

ex call_radical_rank(const exvector& arguments, const radical_options& options) {
  if (!GiNaC::is_a<GiNaC::matrix>(arguments[0])) {
    throw std::invalid_argument(
        "the first argument of radical_rank must be a matrix; evalm turns a sum or product of "
        "matrices into one");
  }
  return GiNaC::radical_rank(GiNaC::ex_to<GiNaC::matrix>(arguments[0]), options);
}

/// A function that the program registered first keeps its name.
bool is_taken(const char* name) {
  return std::ranges::any_of(GiNaC::function::get_registered_functions(),
                             [&](const auto& known) { return known.get_name() == name; });
}

/// So does one that it registered later. Archives and some parsers take the first function of a
/// name and arity, so ours, while GiNaC evaluates it, passes the call on.
std::optional<ex> call_of_namesake(const exvector& arguments) {
  const unsigned ours = GiNaC::function::current_serial;
  const auto known = GiNaC::function::get_registered_functions();
  for (unsigned serial = ours + 1; serial < known.size(); ++serial) {
    if (known[serial].get_nparams() == arguments.size() &&
        known[serial].get_name() == known[ours].get_name()) {
      return GiNaC::function(serial, arguments);
    }
  }
  return std::nullopt;
}

ex evaluate_nesting_depth(const exvector& arguments) {
  if (const std::optional<ex> theirs = call_of_namesake(arguments)) return *theirs;
  return GiNaC::nesting_depth(arguments[0]);
}

/// Registers `name` with `arity` arguments, and again with a list of options after them.
template <ex (*call)(const exvector&, const radical_options&), unsigned arity = 1>
void register_with_options(const char* name) {
  if (is_taken(name)) return;
  const GiNaC::eval_funcp_exvector evaluate = [](const exvector& arguments) {
    if (const std::optional<ex> theirs = call_of_namesake(arguments)) return *theirs;
    return host::run(
        [&](const radical_options& options) { return call(arguments, options); },
        arguments.size() > arity ? read_option_list(arguments.back()) : radical_options());
  };
  for (const unsigned count : {arity, arity + 1}) {
    GiNaC::function::register_new(
        GiNaC::function_options(name, count).eval_func(evaluate).overloaded(2));
  }
}

bool register_functions() {
  // CLN keeps log(2) and Pi in statics from their first use, which any root of a number is. Made
  // now, they outlive the globals of a program that includes our header.
  GiNaC::numeric(-3).power(GiNaC::numeric(1, 3));
  register_with_options<call_denest>("denest");
  register_with_options<call_denest_report>("denest_report");
  register_with_options<call_unary<GiNaC::radcan>>("radcan");
  register_with_options<call_unary<GiNaC::rationalize>>("rationalize");
  register_with_options<call_radical_sign>("radical_sign");
  register_with_options<call_radical_is_zero>("radical_is_zero");
  register_with_options<call_radical_rank>("radical_rank");
  register_with_options<call_binary<GiNaC::radical_lsolve>, 2>("radical_lsolve");
  register_with_options<call_unary<GiNaC::radical_real_part>>("radical_real_part");
  register_with_options<call_unary<GiNaC::radical_imag_part>>("radical_imag_part");
  register_with_options<call_unary<GiNaC::radical_abs>>("radical_abs");
  register_with_options<call_unary<GiNaC::to_radicals>>("to_radicals");
  register_with_options<call_binary<GiNaC::radical_minpoly>, 2>("radical_minpoly");
  register_with_options<call_binary<GiNaC::radical_solve>, 2>("radical_solve");
  if (const char* name = "nesting_depth"; !is_taken(name)) {
    GiNaC::function::register_new(
        GiNaC::function_options(name, 1).eval_func(evaluate_nesting_depth));
  }
  return true;
}

}  // namespace

exvector& answer_symbols() {
  using GiNaC::symbol;
  // In the order of radical_answer, then of denest_status. Never destroyed, since the destructor of
  // a program's global may still call us.
  static exvector& symbols =
      *new exvector{symbol("no"),     symbol("yes"),        symbol("unknown"),
                    symbol("proved"), symbol("none_found"), symbol("limit_reached")};
  return symbols;
}

}  // namespace surd

// Every file that includes the public header calls this, so no linker can drop the registration.
GiNaC::radical_library_init::radical_library_init() {
  [[maybe_unused]] static const bool registered = surd::register_functions();
}
