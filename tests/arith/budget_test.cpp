#include "arith/budget.h"

#include <boost/test/unit_test.hpp>
#include <string>

#include "arith/fraction.h"

using namespace surd;

BOOST_AUTO_TEST_SUITE(budget_suite)

BOOST_AUTO_TEST_CASE(a_refused_step_costs_nothing) {
  budget limit(100);
  limit.charge(60);
  BOOST_CHECK_THROW(limit.charge(41), limit_reached);
  BOOST_CHECK_EQUAL(limit.remaining(), 40);
}

BOOST_AUTO_TEST_CASE(an_allowance_ends_with_its_scope) {
  budget limit(100);
  {
    const budget::allowance share(limit, 10);
    limit.charge(10);
    BOOST_CHECK_THROW(limit.charge(1), limit_reached);
  }
  BOOST_CHECK_EQUAL(limit.remaining(), 90);
}

BOOST_AUTO_TEST_CASE(a_step_that_fails_leaves_work_and_its_cause) {
  budget limit(1e9);
  const auto endless = [&] {
    for (;;) limit.charge(1e6);
  };
  BOOST_CHECK(!limit.try_optional(effort::half, endless));
  BOOST_CHECK_EQUAL(limit.remaining(), 5e8);
  BOOST_CHECK(!limit.omission);
  BOOST_CHECK(!limit.try_with(effort::half, [] { budget::require_memory(1e12); }));
  BOOST_CHECK(std::string(limit.omission.value().what()).find("128 MiB") != std::string::npos);
  // An easy step ends though nothing is left.
  limit.charge(limit.remaining());
  BOOST_CHECK(limit.try_with(effort::half, [&] { limit.charge(1e4); }));
}

BOOST_AUTO_TEST_CASE(a_deadline_and_an_interrupt_are_polled) {
  budget late(1e9, 0.0);
  BOOST_CHECK_THROW(late.charge(1), limit_reached);
  volatile std::sig_atomic_t flag = 0;
  budget watched(1e9, std::nullopt, &flag);
  watched.charge(1);
  flag = 1;
  BOOST_CHECK_THROW(watched.charge(1e6), interrupted);
}

BOOST_AUTO_TEST_CASE(a_message_names_the_limit_that_was_reached) {
  const auto says = [](const char* words) {
    return [words](const limit_reached& error) {
      return std::string(error.what()).starts_with(words);
    };
  };
  BOOST_CHECK_EXCEPTION(budget(10, 1e6).charge(11), limit_reached, says("the work budget of 10 "));
  BOOST_CHECK_EXCEPTION(budget(10, 0.0).charge(1), limit_reached, says("the deadline passed"));
  BOOST_CHECK_EXCEPTION(budget(10, 0.0).exhausted(), limit_reached, says("the deadline passed"));
  BOOST_CHECK_EXCEPTION(budget(1e19, 1e6).charge(1e18), limit_reached, says("the next step"));
  BOOST_CHECK_EXCEPTION(budget::require_memory(1e9), limit_reached, says("an intermediate"));
}

BOOST_AUTO_TEST_CASE(exponents_do_not_wrap_around) {
  const fraction fine(1, std::int64_t{1} << 40);
  BOOST_CHECK(fine + fine == fraction(1, std::int64_t{1} << 39));
  BOOST_CHECK_THROW(fine * fine, limit_reached);
  BOOST_CHECK(fraction(-7, 3).fractional_part() == fraction(2, 3));
}

BOOST_AUTO_TEST_SUITE_END()
