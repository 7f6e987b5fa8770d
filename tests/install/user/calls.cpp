// Uses everything that the header declares, as C++11. Prints only what fails.
#include <ginac-denest/denest.h>

#include <iostream>

using namespace GiNaC;

namespace {

int failures = 0;

void check(bool holds, const char* what) {
  if (holds) return;
  std::cout << "failed: " << what << '\n';
  ++failures;
}

bool stops_at_the_limit(const ex& e) {
  try {
    radcan(e, radical_options().budget(0));
  } catch (const radical_limit_error&) {
    return true;
  }
  return false;
}

}  // namespace

int main() {
  const symbol x("x");
  const ex two = sqrt(ex(2));
  const ex nested = sqrt(3 + 2 * two);
  const radical_options all =
      radical_options().assume(x < 0).squarefree().rationalized().combined().deadline(1000);

  check(denest(nested).is_equal(1 + two), "denest");
  check(radcan(sqrt(x * x), all).is_equal(-x), "radcan");
  check(rationalize(1 / (1 + two)).is_equal(two - 1), "rationalize");
  check(nesting_depth(nested) == 2, "nesting_depth");
  check(radical_sign(nested - 3) == -1, "radical_sign");
  check(radical_is_zero(nested - 1 - two) == radical_answer::yes, "radical_is_zero");
  check(denest_report(nested).depth_after == 1, "denest_report");
  check(radical_rank(matrix{{nested, 1 + two}, {1, 1}}) == 1, "radical_rank");
  check(denest_pass()(nested).is_equal(1 + two), "denest_pass");
  check(radcan_pass()(sqrt(ex(8))).is_equal(2 * two), "radcan_pass");
  check(stops_at_the_limit(nested), "radical_limit_error");
  // Fails if the library has its own copy of the name of lst's type.
  check(radical_lsolve(lst{x == nested}, lst{x}).is_equal(lst{x == 1 + two}), "radical_lsolve");
  check(denest(lst{nested}).is_equal(lst{1 + two}), "a list");
  return failures;
}
