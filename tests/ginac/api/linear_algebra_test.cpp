// Elimination that sees hidden zeros.
#include <boost/test/unit_test.hpp>

#include "support/expectations.h"
#include "support/planting.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(linear_algebra_suite)

namespace {

struct unknowns {
  const ex x = parse("x");
  const ex y = parse("y");
  const ex z = parse("z");
};

matrix rows(std::initializer_list<const char*> lists) {
  lst all;
  for (const char* row : lists) all.append(parse(row));
  return ex_to<matrix>(lst_to_matrix(all));
}

void expect_rank(const matrix& m, unsigned rank, const region& d = anywhere()) {
  for (const matrix& tried : {m, m.transpose()}) {
    const unsigned found = radical_rank(tried, d.options);
    expect(found == rank, "rank " + std::to_string(rank), tried, found);
  }
}

ex expect_solved(const lst& equations, const lst& variables) {
  ex solution = radical_lsolve(equations, variables);
  BOOST_REQUIRE_EQUAL(solution.nops(), variables.nops());
  for (std::size_t k = 0; k < variables.nops(); ++k) {
    BOOST_CHECK(solution.op(k).lhs().is_equal(variables.op(k)));
  }
  for (const ex& equation : equations) {
    expect_same_value(equation.lhs().subs(solution), equation.rhs().subs(solution));
  }
  return solution;
}

}  // namespace

BOOST_AUTO_TEST_CASE(hidden_zeros_lower_the_rank) {
  expect_rank(rows({"{sqrt(2),sqrt(6)}", "{1,sqrt(3)}"}), 1);
  expect_rank(rows({"{sqrt(2+sqrt(2)),sqrt(2)}", "{1,sqrt(2-sqrt(2))}"}), 1);
  expect_rank(rows({"{(-1)^(1/4),1+I}", "{1,sqrt(2)}"}), 1);
  expect_rank(rows({"{sqrt(8)-2*sqrt(2),0,0}", "{0,sqrt(3+sqrt(8))-1-sqrt(2),0}"}), 0);
}

BOOST_AUTO_TEST_CASE(tiny_pivots_count) {
  expect_rank(rows({"{sqrt(2),sqrt(6)}", "{1,sqrt(3+10^(-120))}"}), 2);
}

BOOST_AUTO_TEST_CASE(symbols_give_the_generic_rank) {
  expect_rank(rows({"{x,1}", "{1,x}"}), 2);
  expect_rank(rows({"{sqrt(2)*x,sqrt(6)}", "{x*y,sqrt(3)*y}"}), 1);
  expect_rank(rows({"{sqrt(x)+1,x-1}", "{1,sqrt(x)-1}"}), 1);
  expect_rank(rows({"{sqrt(x^2),x}", "{1,1}"}), 1, where({parse("x") > 0}));
  expect_rank(rows({"{sqrt(x^2),x}", "{1,1}"}), 2, where({parse("x") < 0}));
}

BOOST_AUTO_TEST_CASE(an_undecided_pivot_is_never_guessed) {
  for (const char* zero : {"sin(x)^2+cos(x)^2-1", "log(6)-log(2)-log(3)"}) {
    try {
      BOOST_CHECK_EQUAL(radical_rank(matrix{{parse(zero)}}), 0U);
    } catch (const std::domain_error& error) {
      BOOST_CHECK_MESSAGE(std::string(error.what()).find("pivot") != std::string::npos,
                          error.what());
    }
  }
  // Zero on one half-plane and not on the other, so there is no generic rank.
  BOOST_CHECK_THROW(radical_rank(matrix{{parse("sqrt(x^2)-x")}}), std::domain_error);
}

BOOST_AUTO_TEST_CASE(planted_ranks) {
  random_source random(16);
  const ex nested = parse("sqrt(2+sqrt(2))");
  const ex respelled = parse("(1+sqrt(2))*sqrt(2-sqrt(2))");
  for (unsigned trial = 0; trial < 18; ++trial) {
    // Triangular factors with a unit diagonal have full rank.
    const unsigned rank = 1 + trial % 3;
    matrix left(4, rank);
    matrix right(rank, 4);
    for (unsigned k = 0; k < rank; ++k) {
      left(k, k) = right(k, k) = 1;
      for (unsigned j = k + 1; j < 4; ++j) {
        left(j, k) = combination(random, {nested});
        right(k, j) = combination(random, {root(6), root(3)});
      }
    }
    matrix product = left.mul(right);
    for (unsigned j = 0; j < 4; ++j) product(3, j) = product(3, j).subs(nested == respelled);
    expect_rank(product, rank);
  }
}

BOOST_FIXTURE_TEST_CASE(an_inconsistent_system_has_no_solution, unknowns) {
  const lst equations{root(2) * x + root(6) * y == 1, x + root(3) * y == 0};
  BOOST_CHECK(radical_lsolve(equations, lst{x, y}).is_equal(lst{}));
}

BOOST_FIXTURE_TEST_CASE(a_free_unknown_equals_itself, unknowns) {
  const ex solution =
      expect_solved({root(2) * x + root(6) * y == root(2), x + root(3) * y == 1}, {x, y});
  BOOST_CHECK(solution.op(1).rhs().is_equal(y));
}

BOOST_FIXTURE_TEST_CASE(answers_are_denested, unknowns) {
  const ex solution =
      expect_solved({x + y == parse("sqrt(3+2*sqrt(2))"), x - y == root(2) - 1}, {x, y});
  expect_form(solution, ex(lst{x == root(2), y == 1}));
}

BOOST_FIXTURE_TEST_CASE(a_hidden_zero_is_not_taken_as_a_pivot, unknowns) {
  const ex zero = parse("sqrt(5+2*sqrt(6))-sqrt(2)-sqrt(3)");
  expect_solved({zero * x + y == 1, x + zero * y + z == root(2), y + root(3) * z == 0}, {x, y, z});
}

BOOST_FIXTURE_TEST_CASE(parameters_and_redundant_equations, unknowns) {
  const ex p = parse("p");
  expect_solved({root(p) * x + y == 1, x - root(2) * y == p}, {x, y});
  expect_solved({root(2) * x == root(6), x == root(3), root(3) * x == 3}, {x});
}

BOOST_FIXTURE_TEST_CASE(the_conventions_of_lsolve, unknowns) {
  expect_form(radical_lsolve(root(2) * x == root(8), x), "2");
  const lst underdetermined{x + 2 * y + z == 1, y - z == 3};
  expect_form(radical_lsolve(underdetermined, lst{x, y, z}), lsolve(underdetermined, lst{x, y, z}));
  BOOST_CHECK_THROW(radical_lsolve(lst{x + 1}, lst{x}), std::invalid_argument);
  BOOST_CHECK_THROW(radical_lsolve(lst{x == 1}, lst{x + 1}), std::invalid_argument);
  BOOST_CHECK_THROW(radical_lsolve(lst{x * y == 1}, lst{x, y}), std::logic_error);
  BOOST_CHECK_THROW(radical_lsolve(lst{root(x) == 1}, lst{x}), std::logic_error);
}

BOOST_FIXTURE_TEST_CASE(an_eigenspace_for_a_nested_eigenvalue, unknowns) {
  const ex eigenvalue = parse("sqrt(5+2*sqrt(6))");
  const ex solution = expect_solved(
      {root(2) * x + root(3) * y == eigenvalue * x, root(3) * x + root(2) * y == eigenvalue * y},
      {x, y});
  expect_form(solution.op(0).rhs(), y);
}

BOOST_FIXTURE_TEST_CASE(malformed_systems_are_named, unknowns) {
  BOOST_CHECK_THROW(radical_lsolve(lst{x == 1}, lst{x, x}), std::invalid_argument);
  BOOST_CHECK_THROW(radical_lsolve(lst{2 * matrix{{x}} == 1}, lst{x}), std::domain_error);
}

BOOST_FIXTURE_TEST_CASE(a_solution_must_lie_where_the_system_is_linear, unknowns) {
  const radical_options positive = radical_options().assume(x > 0);
  expect_form(radical_lsolve(root(x * x) == root(8), x, positive), "2*sqrt(2)");
  BOOST_CHECK_THROW(radical_lsolve(abs(x) == -1, x, positive), std::logic_error);
  BOOST_CHECK_THROW(radical_lsolve(conjugate(x) == I, x, radical_options().real()),
                    std::logic_error);
}

BOOST_AUTO_TEST_CASE(pivots_of_different_regions_are_not_mixed) {
  const ex r = parse("r");
  const ex z = parse("z");
  // Each has rank 1 at most, everywhere.
  for (const matrix& m :
       {matrix{{step(r - 1), 0}, {0, step(-r - 1)}}, matrix{{1 + csgn(r), 0}, {0, 1 - csgn(r)}},
        matrix{{step(z), 0}, {0, log(pow(z, 2)) - 2 * log(z)}}}) {
    BOOST_CHECK_THROW(radical_rank(m), std::domain_error);
  }
}

BOOST_AUTO_TEST_CASE(an_undecided_column_waits) {
  const ex open = parse("abs(r)-r");
  const ex x = parse("x");
  const ex y = parse("y");
  BOOST_CHECK_EQUAL(radical_rank(matrix{{open, 1}}), 1U);
  BOOST_CHECK_EQUAL(radical_rank(matrix{{open, 1}, {1 + open * open, open}}), 2U);
  const ex solution = radical_lsolve(lst{open * x + y == 1}, lst{x, y});
  expect_same_value((open * x + y).subs(solution), ex(1));
  BOOST_CHECK_THROW(radical_lsolve(open * x == 1, x), std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_pole_is_no_solution) {
  const ex x = parse("x");
  const ex y = parse("y");
  for (const ex& equation :
       {ex(parse("(x^2-1)/(x-1)") == 2), ex(parse("x+1/(x-1)") == parse("1+1/(x-1)")),
        ex(parse("x+log(x-1)") == parse("1+log(x-1)")),
        ex(parse("(x^2-sqrt(6)*x)/(x-sqrt(2)*sqrt(3))") == parse("sqrt(6)"))}) {
    BOOST_CHECK(radical_lsolve(equation, x).is_equal(lst{}));
  }
  BOOST_CHECK(
      radical_lsolve(lst{parse("(x^2-y^2)/(x-y)") == 2, x == y}, lst{x, y}).is_equal(lst{}));
  BOOST_CHECK(radical_lsolve(parse("(x^2-1)/(x-1)") == 3, x).is_equal(2));
  BOOST_CHECK(radical_solve(parse("x^2+1/(x-1)") == parse("1+1/(x-1)"), x).is_equal(lst{-1}));
}

BOOST_AUTO_TEST_SUITE_END()
