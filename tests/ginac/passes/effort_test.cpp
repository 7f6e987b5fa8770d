// Promises about cost, checked by counting and not by a clock.
#include <boost/test/unit_test.hpp>

#include "ginac/passes/denest.h"
#include "support/parse.h"

using namespace GiNaC;
using support::root;

BOOST_AUTO_TEST_SUITE(internals_suite)

namespace {

surd::work work_for(const ex& e, surd::radical_cache* cache = nullptr) {
  const surd::settings defaults;
  surd::call_context call(defaults);
  denest(call, call.graph.insert(e), surd::shortest_form, cache);
  BOOST_CHECK(!call.limit.omission);
  return call.limit.spent();
}

ex hard_radical() { return support::parse("(7*20^(1/3)-19)^(1/6)"); }

}  // namespace

BOOST_AUTO_TEST_CASE(a_shared_subexpression_is_visited_once) {
  // As a tree it would grow a million times.
  BOOST_CHECK_LT(work_for(support::shared_tower(2, 40)),
                 10 * work_for(support::shared_tower(2, 20)));
}

BOOST_AUTO_TEST_CASE(a_repeated_radical_is_solved_once) {
  lst copies;
  for (int k = 0; k < 1000; ++k) copies.append(hard_radical());
  BOOST_CHECK_EQUAL(work_for(copies), work_for(hard_radical()));
}

BOOST_AUTO_TEST_CASE(work_grows_with_the_number_of_unrelated_radicals) {
  const auto sum_of = [](int count) {
    exvector terms;
    for (int k = 0; k < count; ++k) terms.push_back(root(k + 3 + root(4 * k + 2)));
    return work_for(add(terms));
  };
  BOOST_CHECK_LT(sum_of(4000), 12 * sum_of(400));
}

BOOST_AUTO_TEST_CASE(a_cache_spares_the_search_and_keeps_its_bound) {
  surd::radical_cache cache;
  const surd::work first = work_for(hard_radical(), &cache);
  BOOST_CHECK_LT(2 * work_for(hard_radical(), &cache), first);
  for (int k = 0; k < 10000; ++k) cache.store(k, k);
  BOOST_CHECK_LE(cache.size(), surd::radical_cache::capacity);
}

BOOST_AUTO_TEST_SUITE_END()
