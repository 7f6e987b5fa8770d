// What a thread leaves behind when it ends. Only glibc tells how much memory is in use.
#include <boost/test/unit_test.hpp>
#include <thread>

#include "support/expectations.h"

#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
#include <malloc.h>

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(threads_suite)

BOOST_AUTO_TEST_CASE(a_thread_frees_its_caches) {
  const ex input = root(expand(parse("(10^30+2^(1/3)+sqrt(3))^2")));
  const auto call_in_thread = [&] {
    ex result;
    std::thread([&] { result = denest(input); }).join();
    expect_form(result, "10^30+2^(1/3)+sqrt(3)");
  };
  call_in_thread();
  const std::size_t before = mallinfo2().uordblks;
  for (int i = 0; i < 20; ++i) call_in_thread();
  // Without the clean-up, each would leave about this much.
  BOOST_CHECK_LT(mallinfo2().uordblks, before + 300000);
}

BOOST_AUTO_TEST_SUITE_END()
#endif
