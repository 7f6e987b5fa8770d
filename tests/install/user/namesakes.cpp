// The program registers functions of its own under our names, after ours. Prints only what fails.
#include <ginac-denest/denest.h>

#include <iostream>
#include <sstream>

using namespace GiNaC;

namespace {

// overloaded() keeps GiNaC from warning.
const unsigned own[] = {function::register_new(function_options("rationalize", 1).overloaded(3)),
                        function::register_new(function_options("nesting_depth", 1).overloaded(2))};
const unsigned own_radcan = function::register_new(function_options("radcan", 2).overloaded(3));

int failures = 0;

void check(const ex& found, const ex& wanted, const char* what) {
  if (found.is_equal(wanted)) return;
  std::cout << "failed: " << what << " gave " << found << " for " << wanted << '\n';
  ++failures;
}

ex through_archive(const ex& e) {
  std::stringstream file;
  file << archive(e);
  archive read;
  file >> read;
  return read.unarchive_ex(lst{}, 0U);
}

}  // namespace

int main() {
  const ex two = sqrt(ex(2));
  for (const unsigned serial : own) {
    const function call(serial, 1 / (1 + two));
    check(through_archive(1 + call), 1 + call, "an archive");
    check(parser()(call.get_name() + "(1/(1+sqrt(2)))"), call, "the parser");
    // The first of its name, which is what the parser of GiNaC 1.8.9 takes.
    check(function(function::find_function(call.get_name(), 1), call.op(0)), call, "find_function");
  }
  const ex binary = function(own_radcan, two, 3);
  check(through_archive(binary), binary, "an archive");
  check(parser()("radcan(sqrt(8))"), 2 * two, "another number of arguments");
  check(rationalize(1 / (1 + two)), two - 1, "our function in C++");
  return failures;
}
