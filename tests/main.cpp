// The entry point of every Boost.Test executable.
#include <boost/test/unit_test.hpp>

#include <cstdlib>

#include "arith/flint.h"

int main(int argc, char** argv) {
  setenv("GINAC_DENEST_STRICT", "1", 1);  // A failed last check throws.
  const int status = boost::unit_test::unit_test_main([] { return true; }, argc, argv);
  flint_cleanup_master();  // Frees FLINT's caches, so that what LeakSanitizer finds is a leak.
  return status;
}
