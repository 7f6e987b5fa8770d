#include "ginsh/script.h"

#include <boost/test/unit_test.hpp>

#include "ginsh/encoding.h"

using namespace surd::ginsh;

namespace {

std::string finished(const char* text) {
  script pieces = read_script(text, "f");
  finish_last_statement(pieces);
  std::string shown;
  for (const piece& p : pieces) shown += '[' + p.place + p.text + ']';
  return shown;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(scripts)

BOOST_AUTO_TEST_CASE(pieces_know_their_line) {
  BOOST_TEST(finished("a=1:b+\\\n\nc; ") == "[f:1 a][f:1 =1][f:1 :][f:1 b+][f:3 c][f:3 ;]");
}

BOOST_AUTO_TEST_CASE(a_comparison_is_not_cut) {
  BOOST_TEST(finished("f(a==b,a<=b,a>=b,a!=b)") == "[f:1 f(a==b,a<=b,a>=b,a!=b][f:1 )][f:1 ;]");
}

BOOST_AUTO_TEST_CASE(comments_may_hold_anything) {
  BOOST_TEST(finished("# ≈;\n1 // ≈;\n\uFEFF#2;") == "[f:2 1 ][f:2 ;]");
  BOOST_TEST(finished("// nothing").empty());
}

BOOST_AUTO_TEST_CASE(only_the_start_of_a_line_runs_a_command) {
  BOOST_TEST(finished("1;!a\n!é;b") == "[f:1 1][f:1 ;][f:1 !a][f:2!é;b][f:1 ;]");
  BOOST_TEST(finished("！a") == "[f:1 !a][f:1 ;]");
}

BOOST_AUTO_TEST_CASE(a_refusal_has_its_line) {
  BOOST_CHECK_EXCEPTION(read_script("1;\r\n\r\nα;", "f"), script_error,
                        [](const script_error& error) { return error.line == 3; });
}

BOOST_AUTO_TEST_CASE(packing_loses_nothing) {
  const script pieces = read_script("a;\n!b\nc:", "a name");
  BOOST_TEST(pieces.size() == 5);
  BOOST_CHECK(unpack(pack(pieces)) == pieces);
}

BOOST_AUTO_TEST_SUITE_END()
