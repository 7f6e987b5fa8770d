// Uses all of version 1.0's interface, as C++11. Prints only what fails.
#include <ginac-denest/denest.h>

#include <iostream>
#include <memory>

using namespace GiNaC;

namespace {

const symbol x("x");
const ex two = sqrt(ex(2));
const ex nested = sqrt(3 + 2 * two);
const radical_options no_work = radical_options().budget(0);

int failures = 0;

void check(bool holds, const char* what) {
  if (holds) return;
  std::cout << "failed: " << what << '\n';
  ++failures;
}

template <class error, class function>
bool throws(const function& call) {
  try {
    call();
  } catch (const error&) {
    return true;
  }
  return false;
}

void check_functions() {
  check(denest(nested).is_equal(1 + two), "denest");
  check(radcan(sqrt(x * x)).is_equal(x), "radcan");
  check(rationalize(1 / (1 + two)).is_equal(two - 1), "rationalize");
  check(nesting_depth(nested) == 2, "nesting_depth");
  check(radical_sign(nested - 3) == -1, "radical_sign");
  check(radical_rank(matrix{{nested, 1 + two}, {1, 1}}) == 1, "radical_rank");
  check(parser()("denest(sqrt(3+2*sqrt(2)))").is_equal(1 + two), "the parser");
  // These fail if the library has its own copy of the name of lst's type.
  check(radical_lsolve(lst{x == nested}, lst{x}).is_equal(lst{x == 1 + two}), "radical_lsolve");
  check(denest(lst{nested}).is_equal(lst{1 + two}), "a list");
}

void check_options() {
  const radical_options plain;
  radical_options copy = plain;
  check(radcan(sqrt(x * x), copy.assume(x < 0)).is_equal(-x), "assume");
  check(radcan(sqrt(x * x), plain).is_equal(x), "a copy of the options");
  const ex root = sqrt(x * x - 1);
  check(radcan(root, radical_options().squarefree()).is_equal(root), "squarefree");
  check(radcan(1 / (1 + two), radical_options().rationalized()).is_equal(two - 1), "rationalized");
  check(radcan(two * sqrt(ex(3)), radical_options().combined()).is_equal(sqrt(ex(6))), "combined");
  check(denest(nested, no_work).is_equal(nested), "budget");
  check(denest(nested, radical_options().deadline(1000)).is_equal(1 + two), "deadline");
}

/// A program holds the values of the enumerators, and the offsets of the members.
void check_answers() {
  check(radical_is_zero(nested - two) == radical_answer::no, "no");
  check(radical_is_zero(nested - 1 - two) == radical_answer::yes, "yes");
  check(radical_is_zero(nested - 1 - two, no_work) == radical_answer::unknown, "unknown");
  const denest_result report = denest_report(nested);
  check(report.result.is_equal(1 + two), "result");
  check(report.depth_before == 2 && report.depth_after == 1, "the depths");
  check(denest_report(sqrt(1 + two)).status == denest_status::proved, "proved");
  check(denest_report(sqrt(1 + sqrt(sin(x)))).status == denest_status::none_found, "none_found");
  check(denest_report(nested, no_work).status == denest_status::limit_reached, "limit_reached");
}

void check_errors() {
  check(throws<radical_limit_error>([] { radcan(nested, no_work); }), "radical_limit_error");
  check(throws<std::runtime_error>([] { throw radical_limit_error("ours"); }), "its base");
  check(throws<pole_error>([] { denest(1 / (nested - 1 - two)); }), "pole_error");
  check(throws<std::domain_error>([] { radical_sign(I); }), "domain_error");
  check(throws<std::invalid_argument>([] { denest(nested, radical_options().assume(x)); }),
        "invalid_argument");
}

/// The library would write over `after` if a pass had grown.
template <class pass>
struct derived : pass {
  unsigned long after = ~0UL;
};

template <class pass>
void check_pass(const ex& input, const ex& output, const char* what) {
  std::unique_ptr<map_function> copy;
  {
    derived<pass> first;
    check(first(input).is_equal(output) && first.after == ~0UL, what);
    copy.reset(new pass(first));
  }
  check(ex(lst{input}).map(*copy).is_equal(lst{output}), what);
}

}  // namespace

int main() {
  check_functions();
  check_options();
  check_answers();
  check_errors();
  check_pass<denest_pass>(nested, 1 + two, "denest_pass");
  check_pass<radcan_pass>(sqrt(ex(8)), 2 * two, "radcan_pass");
  return failures;
}
