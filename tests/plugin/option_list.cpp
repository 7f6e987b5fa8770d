#include "option_list.h"

#include <boost/test/unit_test.hpp>
#include <sstream>
#include <string>

#include "ginac/api/options.h"

using namespace GiNaC;

namespace {

surd::settings settings_of(const ex& list) {
  return radical_options_access::read(surd::read_option_list(list));
}

void check_refused(const ex& list, const ex& culprit) {
  std::ostringstream name;
  name << culprit;
  BOOST_TEST_CONTEXT(list) {
    BOOST_CHECK_EXCEPTION(settings_of(list), std::invalid_argument, [&](const auto& error) {
      return std::string(error.what()).find(name.str()) != std::string::npos;
    });
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(option_list)

BOOST_AUTO_TEST_CASE(an_empty_list_gives_the_defaults) {
  const surd::settings s = settings_of(lst{});
  BOOST_TEST(!(s.squarefree || s.rationalized || s.combined || s.budget || s.deadline));
  BOOST_TEST(s.assumptions.empty());
}

BOOST_AUTO_TEST_CASE(each_flag_sets_its_own_field) {
  const auto flags = [](const char* name) {
    const surd::settings s = settings_of(lst{symbol(name)});
    return (s.squarefree ? 1 : 0) + (s.rationalized ? 2 : 0) + (s.combined ? 4 : 0);
  };
  BOOST_TEST(flags("squarefree") == 1);
  BOOST_TEST(flags("rationalized") == 2);
  BOOST_TEST(flags("combined") == 4);
}

BOOST_AUTO_TEST_CASE(limits_and_assumptions_mix) {
  const symbol x("x");
  const surd::settings s =
      settings_of(lst{x > 0, symbol("budget") == 1e9, x <= 9, symbol("deadline") == numeric(1, 4)});
  BOOST_TEST(s.budget.value_or(0) == 1000000000U);
  BOOST_TEST(s.deadline.value_or(0) == 0.25);
  BOOST_REQUIRE(s.assumptions.size() == 2);
  BOOST_TEST(s.assumptions[1].is_equal(x <= 9));
}

BOOST_AUTO_TEST_CASE(the_extreme_limits_are_read) {
  BOOST_TEST(settings_of(lst{symbol("budget") == pow(ex(2), 64) - 1}).budget.value_or(0) == ~0ULL);
  BOOST_TEST(settings_of(lst{symbol("deadline") == pow(ex(10), -1000)}).deadline.value_or(1) == 0);
}

BOOST_AUTO_TEST_CASE(a_bad_entry_is_named) {
  const symbol y("y");
  const symbol budget("budget");
  const symbol deadline("deadline");
  for (const ex& entry : exvector{symbol("sqarefree"), 17, y == 1, y != 0, lst{y > 0}, budget == -1,
                                  budget == numeric(3, 2), budget == y, budget == pow(ex(2), 64),
                                  deadline == -1, deadline == I, deadline == pow(ex(10), 320)}) {
    check_refused(lst{y > 1, entry}, entry);
  }
  check_refused(y > 0, y > 0);
}

BOOST_AUTO_TEST_SUITE_END()
