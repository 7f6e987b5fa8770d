// The registered functions, reached by name as GiNaC::parser and ginsh reach them.
#include <ginac-denest/denest.h>

#include <boost/test/unit_test.hpp>
#include <string>

using namespace GiNaC;

namespace {

ex parsed(const std::string& text) { return parser()(text); }

ex call(const std::string& name, const exvector& arguments) {
  return function(function::find_function(name, arguments.size()), arguments);
}

std::string name_of(const ex& word) { return ex_to<symbol>(word).get_name(); }

ex root(int n) { return sqrt(ex(n)); }

}  // namespace

BOOST_AUTO_TEST_SUITE(registered_functions)

BOOST_AUTO_TEST_CASE(the_parser_knows_them) {
  BOOST_TEST(parsed("denest(sqrt(5+2*sqrt(6)))").is_equal(root(2) + root(3)));
  BOOST_TEST(parsed("radcan(sqrt(6))").is_equal(root(2) * root(3)));
  BOOST_TEST(parsed("radcan(sqrt(2)*sqrt(3),{combined})").is_equal(root(6)));
  BOOST_TEST(parsed("rationalize(1/(1+sqrt(2)))").is_equal(root(2) - 1));
  BOOST_TEST(parsed("nesting_depth(sqrt(1+sqrt(3)))").is_equal(2));
  BOOST_TEST(parsed("radical_sign(1-sqrt(2))").is_equal(-1));
}

BOOST_AUTO_TEST_CASE(errors_pass_through_the_parser) {
  BOOST_CHECK_THROW(parsed("denest(1/(sqrt(2)*sqrt(3)-sqrt(6)))"), pole_error);
  BOOST_CHECK_THROW(parsed("denest(2,{fast})"), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(decisions_are_words) {
  BOOST_TEST(name_of(parsed("radical_is_zero(sqrt(8)-2*sqrt(2))")) == "yes");
  BOOST_TEST(name_of(parsed("radical_is_zero(sqrt(8)-3)")) == "no");
  const ex hidden_zero = sqrt(5 + 2 * root(6)) - root(2) - root(3);
  BOOST_TEST(name_of(call("radical_is_zero", {hidden_zero, lst{symbol("budget") == 0}})) ==
             "unknown");
}

BOOST_AUTO_TEST_CASE(a_report_is_a_list) {
  const ex report = parsed("denest_report(sqrt(3+2*sqrt(2)))");
  BOOST_TEST(name_of(report.op(3)) == "proved");
  BOOST_TEST(report.is_equal(lst{1 + root(2), 2, 1, report.op(3)}));
}

BOOST_AUTO_TEST_CASE(linear_algebra) {
  const symbol x("x");
  const matrix singular{{root(2), root(6)}, {1, root(3)}};
  BOOST_TEST(call("radical_rank", {singular}).is_equal(1));
  BOOST_TEST(call("radical_rank", {singular, lst{}}).is_equal(1));
  BOOST_CHECK_THROW(call("radical_rank", {2 * singular}), std::invalid_argument);

  const lst equations{root(2) * x == root(8)};
  BOOST_TEST(call("radical_lsolve", {equations, lst{x}}).is_equal(lst{x == 2}));
  BOOST_TEST(call("radical_lsolve", {equations, lst{x}, lst{}}).is_equal(lst{x == 2}));
}

BOOST_AUTO_TEST_CASE(exact_values) {
  const symbol x("x");
  BOOST_TEST(parsed("radical_real_part(1+sqrt(-3))").is_equal(1));
  BOOST_TEST(parsed("radical_imag_part(1+sqrt(-3))").is_equal(root(3)));
  BOOST_TEST(parsed("radical_abs(1+sqrt(-3))").is_equal(2));
  BOOST_TEST(parsed("radical_real_part((-8)^(1/3),{real_roots})").is_equal(-2));
  BOOST_TEST(parsed("to_radicals(2*cos(Pi/8))").is_equal(sqrt(2 + root(2))));
  BOOST_TEST(call("radical_minpoly", {root(2), x}).is_equal(x * x - 2));
  BOOST_TEST(call("radical_solve", {x * x == 2, x, lst{}}).is_equal(lst{-root(2), root(2)}));
}

BOOST_AUTO_TEST_CASE(they_are_registered_once) {
  const std::size_t before = function::get_registered_functions().size();
  const radical_library_init again;
  BOOST_TEST(function::get_registered_functions().size() == before);
}

BOOST_AUTO_TEST_CASE(a_limit_is_reported) {
  const ex report = call("denest_report", {sqrt(5 + 2 * root(6)), lst{symbol("budget") == 0}});
  BOOST_TEST(name_of(report.op(3)) == "limit_reached");
}

BOOST_AUTO_TEST_SUITE_END()
