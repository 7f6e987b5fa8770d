// Calls by name from the destructor of a global, which outlives whatever the first call made.
#include <ginac-denest/denest.h>

#include <cstdlib>

using namespace GiNaC;

namespace {

void call_by_name() {
  const ex answer = function(function::find_function("radical_is_zero", 1), ex(0));
  if (ex_to<symbol>(answer).get_name() != "yes") std::abort();
}

const struct last_caller {
  ~last_caller() { call_by_name(); }
} global;

}  // namespace

int main() { call_by_name(); }
