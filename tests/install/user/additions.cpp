// Uses everything that version 1.1 adds to the interface, as C++11. Prints only what fails.
#include <ginac-denest/denest.h>

#include <iostream>

using namespace GiNaC;

namespace {

int failures = 0;

void check(const ex& found, const ex& wanted, const char* what) {
  if (found.is_equal(wanted)) return;
  std::cout << "failed: " << what << " gave " << found << '\n';
  ++failures;
}

}  // namespace

int main() {
  const symbol x("x");
  const ex two = sqrt(ex(2));
  const ex z = 1 + sqrt(ex(-3));
  const ex size = sqrt(x * x);

  check(radical_real_part(z), 1, "radical_real_part");
  check(radical_imag_part(z), sqrt(ex(3)), "radical_imag_part");
  check(radical_abs(z), 2, "radical_abs");
  check(to_radicals(2 * cos(Pi / 8)), sqrt(2 + two), "to_radicals");
  check(radical_minpoly(two, x), x * x - 2, "radical_minpoly");
  check(radical_solve(x * x == 2, x), lst{-two, two}, "radical_solve");

  check(denest(size, radical_options().real()), abs(x), "real()");
  check(denest(size, radical_options().real(x)), abs(x), "real(x)");
  check(denest(size, radical_options().positive()), x, "positive()");
  check(denest(size, radical_options().positive().complex(x)), size, "complex(x)");
  check(denest(pow(ex(-8), numeric(1, 3)), radical_options().real_roots()), -2, "real_roots()");
  check(radcan(log(x * x) - log(x), radical_options().formal_logs()), log(x), "formal_logs()");

  denest_pass idle(radical_options().budget(0));
  idle(sqrt(3 + 2 * two));
  check(idle.reached_limit() ? 1 : 0, 1, "reached_limit()");
  return failures;
}
