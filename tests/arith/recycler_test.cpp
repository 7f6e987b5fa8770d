// Blocks of every size, taken and given back.
#include "arith/recycler.h"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cstring>
#include <vector>

BOOST_AUTO_TEST_SUITE(recycler_suite)

BOOST_AUTO_TEST_CASE(blocks_in_use_do_not_overlap) {
  surd::recycler blocks;
  blocks.open();
  for (int round = 0; round < 3; ++round) {
    std::vector<unsigned char*> taken;
    for (std::size_t bytes = 1; bytes < 1200; ++bytes) {
      taken.push_back(static_cast<unsigned char*>(blocks.take(bytes)));
      std::memset(taken.back(), static_cast<int>(bytes % 251), bytes);
    }
    for (std::size_t bytes = 1; bytes < 1200; ++bytes) {
      unsigned char* block = taken[bytes - 1];
      BOOST_CHECK(
          std::all_of(block, block + bytes, [&](unsigned char k) { return k == bytes % 251; }));
      blocks.give(block, bytes);
    }
  }
  blocks.close();
}

BOOST_AUTO_TEST_SUITE_END()
