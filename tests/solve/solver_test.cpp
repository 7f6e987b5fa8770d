// Roots of polynomials. The evaluator multiplies the linear factors out, which checks every root
// and every multiplicity at once.
#include <boost/test/unit_test.hpp>
#include <stdexcept>
#include <string>

#include "support/expectations.h"
#include "support/planting.h"
#include "support/random.h"

using namespace GiNaC;
using namespace support;

BOOST_AUTO_TEST_SUITE(solver_suite)

namespace {

ex unknown() { return parse("x"); }

bool is_real_constant(const ex& e) { return classify(e) != value_kind::not_real; }

void expect_in_order(const ex& p, const ex& roots) {
  for (std::size_t i = 1; i < roots.nops(); ++i) {
    if (!is_real_constant(roots.op(i))) continue;
    const value_kind step = classify(roots.op(i) - roots.op(i - 1));
    expect(step == value_kind::positive || step == value_kind::zero, "real roots first, in order",
           p, roots);
  }
}

/// For an expanded p. Returns the roots.
ex expect_solved(const formula& p, int depth, const region& d = anywhere()) {
  const ex roots = radical_solve(p, unknown(), d.options);
  ex product = p.lcoeff(unknown());
  for (const ex& r : roots) product *= unknown() - r;
  expect_same_value(p, product, d);
  expect(depth_of(roots) <= depth, "depth at most " + std::to_string(depth), p, roots);
  if (!any_part(roots, [](const ex& e) { return is_a<symbol>(e); })) expect_in_order(p, roots);
  return roots;
}

void expect_roots(const formula& p, const formula& wanted, const region& d = anywhere()) {
  expect_form(radical_solve(p, unknown(), d.options), wanted);
}

ex random_polynomial(random_source& random, int degree, const ex& variable) {
  ex p = random.between(1, 3) * pow(variable, degree);
  for (int k = 0; k < degree; ++k) p += random.between(-6, 6) * pow(variable, k);
  return expand(p);
}

std::string refusal(const ex& p) {
  try {
    radical_solve(p, unknown());
  } catch (const std::logic_error& error) {
    return error.what();
  }
  return "";
}

bool mentions(const std::string& text, const char* words) {
  return text.find(words) != std::string::npos;
}

}  // namespace

BOOST_AUTO_TEST_CASE(roots_come_denested_in_order_and_with_multiplicity) {
  expect_roots("x^4-10*x^2+1",
               "{-sqrt(2)-sqrt(3),sqrt(2)-sqrt(3),sqrt(3)-sqrt(2),sqrt(2)+sqrt(3)}");
  expect_roots(expand(parse("(x-1)^3*(x^2-2)*(x^2+1)")), "{-sqrt(2),1,1,1,sqrt(2),-I,I}");
  expect_roots("(x^2-2)^2*(x+5)", "{-5,-sqrt(2),-sqrt(2),sqrt(2),sqrt(2)}");
  expect_roots(ex(pow(unknown(), 2) == parse("3+2*sqrt(2)")), "{-1-sqrt(2),1+sqrt(2)}");
  expect_roots("(sqrt(8)-2*sqrt(2))*x^2+x-1", "{1}");
  expect_roots("7", ex(lst{}));
  expect_roots("x^2-p", "{-sqrt(p),sqrt(p)}");
}

BOOST_AUTO_TEST_CASE(random_polynomials_up_to_degree_four) {
  random_source random(16);
  for (int trial = 0; trial < 40; ++trial) {
    expect_solved(random_polynomial(random, 1 + trial % 4, unknown()), 4);
  }
}

BOOST_AUTO_TEST_CASE(planted_roots_are_found_at_their_depth) {
  random_source random(17);
  for (int trial = 0; trial < 10; ++trial) {
    const exvector surds{root(2), root(random.pick({3, 5, -1}))};
    ex p = 1;
    for (int k = 0; k < 5; ++k) p = expand(p * (unknown() - combination(random, surds)));
    expect_solved(p, 1);
  }
  expect_solved("x^8-40*x^6+352*x^4-960*x^2+576", 1);
  expect_solved("x^3-6*x-6", 1);
}

BOOST_AUTO_TEST_CASE(binomials_and_cyclotomic_polynomials) {
  expect_solved("x^7-3", 1);
  expect_solved("x^30-1", 1);
  expect_solved(expand(parse("(x-1)^5+2")), 1);
  expect_solved("x^5+x^4-4*x^3-3*x^2+3*x+1", 1);
  const ex cosines = expect_solved("x^8+x^7-7*x^6-6*x^5+15*x^4+10*x^3-10*x^2-4*x+1", 3);
  for (const ex& r : cosines) expect(is_real_throughout(r), "real radicals", r, r);
}

BOOST_AUTO_TEST_CASE(reciprocal_polynomials_and_compositions) {
  expect_solved("x^6+x^5+3*x^4-x^3+3*x^2+x+1", 3);
  expect_solved("x^8+x^7+2*x^6+3*x^5+5*x^4+3*x^3+2*x^2+x+1", 5);
  expect_solved("x^5-5*x^3+5*x-3", 2);
  random_source random(18);
  for (const auto& [outer, inner] : {std::pair{2, 3}, {3, 2}, {4, 2}, {2, 4}, {3, 3}}) {
    const ex p = random_polynomial(random, outer, random_polynomial(random, inner, unknown()));
    expect_solved(p, 6);
  }
}

// The product of a pair shows only as its square and its cube, or as other powers.
BOOST_AUTO_TEST_CASE(reciprocal_polynomials_with_gaps_beside_the_middle) {
  expect_solved("x^6+x^5+x^3+4*x+8", 4);
  expect_solved("x^6+x^5+x^3+9*x-27", 4);
  expect_solved("8*x^6+8*x^5+8*x^3+2*x+1", 4);
  expect_solved("x^6+x^5+x^3+2*x+2*sqrt(2)", 5);
  expect_solved("x^6+x^5+x^3+y^2*x+y^3", 4);
  expect_solved("x^8+x^7+x^4+8*x+16", 6);
  expect_solved("x^12+x^10+x^6+4*x^2+8", 5);
  BOOST_CHECK(mentions(refusal(parse("x^6+x^5+x^3+4*x+9")), "radical_solve"));
}

// The cubic in x^3 has a factor of degree 6, which has no shape of its own.
BOOST_AUTO_TEST_CASE(a_composition_beside_a_repeated_factor) {
  expect_solved(expand(parse("(x+2)^2*(x^9-3*x^6+2*x^3-1)")), 3);
}

BOOST_AUTO_TEST_CASE(formulas_hold_for_complex_symbols) {
  expect_solved("y*x^2+z*x+1", 1);
  expect_solved("x^3+y*x+z", 2);
  expect_solved("x^4+y*x^2+z*x+r", 4);
  expect_solved("x^5-y", 1);
  expect_solved("x^6+y*x^3+z", 2);
  expect_solved("x^3-3*y*z*x+y^3+z^3", 1);
  expect_solved("x^4-2*(y+z)*x^2+(y-z)^2", 1);
  expect_solved("x^2-y-sqrt(y^2)", 2);
  expect_solved(expand(parse("(x-sqrt(2))^2*(x-y+sqrt(3))*(x-1)*(x-sqrt(y))")), 1);
}

BOOST_AUTO_TEST_CASE(relations_among_the_calls_in_the_coefficients) {
  expect_solved("x^2-(exp(y)+exp(-y))*x+1", 0);
  expect_solved("x^2-2*cosh(y)*x+1", 0);
  expect_solved("x^3-(1+2*cos(y))*x^2+(1+2*cos(y))*x-1", 1);
  expect_roots("x^2-tan(r)^2-p", "{-sqrt(tan(r)^2+p),sqrt(tan(r)^2+p)}");
  const ex turns = expect_solved("x^2-2*cos(y)*x+1", 1);
  expect_form(turns.op(0) * turns.op(1), "(cos(y)+I*sin(y))*(cos(y)-I*sin(y))");
}

BOOST_AUTO_TEST_CASE(errors_name_their_cause) {
  BOOST_CHECK_THROW(radical_solve(parse("x^5-x+1"), unknown()), std::domain_error);
  const std::string unsolved = refusal(expand(parse("(x^5-x+1)*(x^2-3)")));
  BOOST_TEST((mentions(unsolved, "x^5") && !mentions(unsolved, "x^7")), unsolved);
  BOOST_TEST(mentions(refusal(parse("sqrt(x)-1")), "not a polynomial"));
  BOOST_TEST(mentions(refusal(parse("(x^2-1)/(x-1)")), "not a polynomial"));
  BOOST_TEST(mentions(refusal(parse("x-sin(x)")), "not a polynomial"));
  BOOST_TEST(mentions(refusal(parse("x^2-0.5")), "float"));
  BOOST_TEST(mentions(refusal(parse("(sqrt(8)-2*sqrt(2))*x")), "every value"));
  BOOST_TEST(mentions(refusal(parse("(y+sqrt(y^2))*x-1")), "cannot decide"));
  BOOST_CHECK_THROW(radical_solve(unknown(), 1), std::invalid_argument);
  BOOST_CHECK_THROW(radical_solve(parse("x^1000000000-2"), unknown()), radical_limit_error);
}

BOOST_AUTO_TEST_CASE(every_budget_gives_all_roots_or_a_limit) {
  const ex p = expand(parse("(x^3+sqrt(2)*x+1)*(x^2-3-2*sqrt(2))"));
  int answers = 0;
  for (unsigned long long work = 1000; work < 3000000000; work *= 3) {
    try {
      ex product = 1;
      for (const ex& r : radical_solve(p, unknown(), radical_options().budget(work))) {
        product *= unknown() - r;
      }
      expect_same_value(p, product);
      ++answers;
    } catch (const radical_limit_error&) {
      BOOST_TEST(work < 100000000);
    }
  }
  BOOST_TEST(answers > 0);
}

BOOST_AUTO_TEST_CASE(a_leading_coefficient_with_symbols_only_under_roots) {
  for (const char* p : {"(2+sqrt(y))*x^2-1", "(2+sqrt(y))*x^3-3", "(1+sqrt(y/z))*x^2+sqrt(5)"}) {
    expect_solved(expand(parse(p)), 2);
  }
}

BOOST_AUTO_TEST_CASE(complex_roots_come_by_their_real_parts) {
  expect_roots("((x-10^9)^2+1)*((x-10^9-1)^2+4)", "{10^9-I,10^9+I,10^9+1-2*I,10^9+1+2*I}");
  expect_roots("((x-10^40)^2+1)*((x-2*10^40)^2+4)", "{10^40-I,10^40+I,2*10^40-2*I,2*10^40+2*I}");
}

BOOST_AUTO_TEST_SUITE_END()
