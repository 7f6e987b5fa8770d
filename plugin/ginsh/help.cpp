// denest_help(), since ginsh's own ?name is closed to plugins. The tests run every example.
#include <ginac/ginac.h>

namespace surd::ginsh {
namespace {

constexpr const char* help_text = R"(Functions

denest(e): the same value, with the least nesting found
  > denest(sqrt(5+2*sqrt(6)));
  sqrt(2)+sqrt(3)
denest_report(e): {result, depth before, depth after, proved or none_found or limit_reached}
  > denest_report(sqrt(1+sqrt(3)));
  {sqrt(1+sqrt(3)),2,2,proved}
radcan(e): a canonical form; takes a symbolic factor of open sign as positive
  > radcan(sqrt(x^2-1)/sqrt(x-1));
  sqrt(1+x)
  > radcan(4^x/2^x);
  2^x
rationalize(e): the same value, with no radical in a denominator
  > rationalize(1/(1+sqrt(2)));
  -1+sqrt(2)
radical_is_zero(e): yes, no or unknown
  > radical_is_zero(sqrt(2)*sqrt(3)-sqrt(6));
  yes
radical_sign(e): -1, 0 or 1
  > radical_sign(sqrt(2)+sqrt(3)-sqrt(10));
  -1
radical_rank(m): the rank, with every pivot decided exactly
  > radical_rank([[sqrt(2),sqrt(6)],[1,sqrt(3)]]);
  1
radical_lsolve(equations,unknowns): lsolve, with every pivot decided exactly
  > radical_lsolve({sqrt(3+2*sqrt(2))*x==1+sqrt(2)},{x});
  {x==1}
radical_real_part(e): the real part, with no complex subexpression
  > radical_real_part(sqrt(-1+sqrt(-3)));
  1/2*sqrt(2)
radical_imag_part(e): the imaginary part, likewise
  > radical_imag_part(1/(1+sqrt(-2)));
  -1/3*sqrt(2)
radical_abs(e): the modulus, likewise
  > radical_abs(1+I*sqrt(3));
  2
to_radicals(e): trigonometric and exponential values as radicals
  > to_radicals(2*cos(Pi/8));
  sqrt(2+sqrt(2))
radical_minpoly(e,x): the minimal polynomial of an algebraic constant
  > radical_minpoly(sqrt(2)+sqrt(3),x);
  1-10*x^2+x^4
radical_solve(p,x): all roots of a polynomial or equation, the real ones first
  > radical_solve(x^2==5+2*sqrt(6),x);
  {-sqrt(2)-sqrt(3),sqrt(2)+sqrt(3)}
nesting_depth(e): the layers of roots in e as it is written
  > nesting_depth(sqrt(1+sqrt(3)));
  2

Options go in a list, as the last argument of any function but nesting_depth

An inequality: an assumption; its symbols are real
  > denest(sqrt(x^2),{x<0});
  -x
real, positive: every symbol is so, unless it is declared complex
  > denest(abs(x*y),{positive});
  x*y
real==x, real=={x,y}: these symbols are real
  > denest(sqrt(x^2),{real==x});
  abs(x)
complex==w: these symbols stay complex, even in an inequality
  > denest(sqrt(w^2),{abs(w)<1,complex==w});
  sqrt(w^2)
real_roots: odd roots of real radicands are read as real
  > denest((2+sqrt(5))^(1/3)+(2-sqrt(5))^(1/3),{real_roots});
  1
formal_logs: radcan takes its formal branch in logarithms and symbolic powers too
  > radcan(log(x^2+x)-log(x),{formal_logs});
  log(1+x)
squarefree: radcan splits radicands into square-free factors, not irreducible ones
  > radcan(sqrt(x^2-1),{squarefree});
  sqrt(-1+x^2)
rationalized: radcan leaves no radical in a denominator
  > radcan(1/(1+sqrt(2)),{rationalized});
  -1+sqrt(2)
combined: radcan puts factors with the same exponent under one root
  > radcan(sqrt(2)*sqrt(3),{combined});
  sqrt(6)
budget==WORK: the work allowed for the call; the default is 3*10^9
  > denest(sqrt(3+2*sqrt(2)),{budget==10^10});
  1+sqrt(2)
deadline==SECONDS: the time allowed for the call; by default there is no deadline
  > denest(sqrt(3+2*sqrt(2)),{deadline==60});
  1+sqrt(2))";

// ginsh prints whatever a function returns, and a symbol prints as its name.
GiNaC::ex help(const GiNaC::ex& /*placeholder*/) { return GiNaC::symbol(help_text); }

[[maybe_unused]] const unsigned help_serial =
    GiNaC::function::register_new(GiNaC::function_options("denest_help", 1).eval_func(help));

}  // namespace
}  // namespace surd::ginsh
