// Calls from destructors that run after those of the library's own objects would have. A read of
// freed memory shows under AddressSanitizer.
#include <boost/test/unit_test.hpp>
#include <cstdio>
#include <cstdlib>
#include <optional>

#include "support/expectations.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(late_calls_suite)

namespace {

/// Built before main(), and so destroyed after whatever a first call sets up. Boost's checks are
/// gone by then, so a failure is the program's exit status.
struct call_at_exit {
  std::optional<ex> input;
  ex answer;

  ~call_at_exit() {
    if (!input || denest(*input).is_equal(answer)) return;
    std::fputs("a call from the destructor of a global gave another answer\n", stderr);
    std::_Exit(EXIT_FAILURE);
  }
} last_call;

}  // namespace

BOOST_AUTO_TEST_CASE(the_destructor_of_a_global_may_call) {
  const ex e = parse(
      "(2^(1/3)-1)^(1/3)+sqrt(5^(1/3)-4^(1/3))+(7*20^(1/3)-19)^(1/6)+"
      "(49+20*sqrt(6))^(1/4)+sqrt(468*sqrt(3)+3024*sqrt(2)+2912*sqrt(6)+19735)");
  last_call.answer = expect_depth(e, 1);
  last_call.input = e;
}

BOOST_AUTO_TEST_SUITE_END()
