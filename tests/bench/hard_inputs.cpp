#include "hard_inputs.h"

#include <cln/integer.h>
#include <cln/numtheory.h>

#include "support/parse.h"

namespace bench {

using namespace GiNaC;
using support::parse;
using support::root;
using support::sum_of_surds;

namespace {

constexpr const char* formulas[] = {
    "(1+sqrt(2))^(1/1000003)",
    "(1+sqrt(2))^(1/1000000)",
    "sqrt(1+2^(1/1000003))",
    "(1+2^(1/1000000))^(1/3)",
    "1/(1+2^(1/1000003))",
    "(1+2^(1/999983))^(1/1000003)",
    "sqrt(1+2^(1/2^40))",
    "(1+sqrt(2))^(10^12)",
    "(3+2*sqrt(2))^(10^12+1/2)",
    "(1+sqrt(8))^(2^70)",
    "(1+sqrt(8))^(1/2^70)",
    "(1+sqrt(8)*sqrt(2))^(10^12)",
    "3^(sqrt(8)*sqrt(2)*10^12)",
    "factorial(sqrt(8)*sqrt(2)*10^12)",
    "sqrt(2^9941-1)+sqrt(1+sqrt(2^9689-1))",
    "(7+sqrt(10^5000+1))^(1/3)+sqrt(10^5000+3)",
    "sqrt(5+sqrt(10^1000000+1))",
    "sqrt(p^1000000007)",
    "sqrt(p^1000000007+1)+sqrt(r^1000000007-1)",
    "sqrt(p^1000000007+sqrt(p+1))",
    "sqrt((p+q+1)^5000)",
    "sqrt((x+y+1)^5000+1)",
    "sqrt((1+sqrt(2)+sqrt(3))^5001)",
    "(p+q+sqrt(p)+sqrt(2))^60+sqrt(p)",
    "sqrt(r^300-1)+sqrt(r^120-3*r+1)",
    "sqrt(p^360-q^360)",
    "sqrt(x^90*y^90-1)",
    "sqrt(x^60*y^60-1)",
    "sqrt(2)*r^120/(p+q+r+x+y+z)+sqrt(2)*p*q*r*x*y*z/(p+q+r+x+y+z)",
    "sqrt(2)*x^1000/(x-10^10000)+sqrt(2)/(x-10^10000)",
    "abs(sqrt(2)*sqrt(3)/sqrt(6)*exp((x+y)^100000))",
    "x+2^(4*10^7)",
    "sqrt((p+q^2+r^3+x+y^2+z+1)^4*(p*q+r*x+y*z+2)^2+(p+q^2+r^3+x+y^2+z+1)^2)",
    "sqrt((p^3+q^3+r^3+x^3+y^3+z^3+1)^2-(p*q*r+x*y*z)^2)",
    "(-1)^(1/10007)+(-1)^(1/10009)",
    "1/((-1)^(1/10007)+(-1)^(1/10009))",
    "sqrt(1+(-1)^(1/10007)+(-1)^(1/10009))",
    "exp(10^9*x)+exp(x)",
    "sqrt(exp(10^9*r)+exp(r))",
    "sqrt(2)*(exp(10^9*x)-1)/(exp(x)-1)",
    "sqrt(2)*exp(10^30*x)+exp(x)",
    "sqrt(2)*exp(10^9*log(3))",
    "sqrt(3)*2^(x+10^12)+2^x",
    "cos(Pi/1000003)",
    "sqrt(2+2*cos(Pi/1000003))",
    "sqrt(2)/(cos(Pi/4093)+cos(Pi/4091))",
    "sin(10^6*x)",
    "sqrt(sin(10^6*r)^2+sin(r))",
    "sqrt(2)*(sin(10^6*x)^2+cos(10^6*x)^2)-sqrt(2)*(sin(x)^2+cos(x)^2)",
    "sqrt(1+sin(64*r)*sin(63*s)*sin(62*t)+sin(r)*sin(s)*sin(t))",
    "cos(10^6*atan(sqrt(2)))+sin(atan(sqrt(2))/1000003)",
    "cos(2*Pi/65537)",
    "tan(Pi/257)",
    "tan(Pi/2^40)",
    "(1+I*sqrt(2))^(10^6)",
    "(x+I*y)^(10^5)",
    "(1+2*I)^(1/2^30)",
    "x^(10^9)-2",
    "x^100000-1",
    "x^5000+x+1",
    "(x+y+sqrt(2))^40+1",
    "((x^4+x+1)^4+x^4+x+2)^4+y",
};

numeric prime_after(const numeric& n) {
  return numeric(cln::nextprobprime(cln::the<cln::cl_I>(n.to_cl_N()) + 1));
}

hard_input iterated(const char* name, int levels, const char* start,
                    ex (*step)(const ex&, int level)) {
  return {name, [=] {
            ex e = parse(start);
            for (int level = 0; level < levels; ++level) e = step(e, level);
            return e;
          }};
}

/// A sum or product with an operand for each of the first primes after `start`.
template <class Operation>
hard_input over_primes(const char* name, int count, long start, ex (*operand)(const ex& prime)) {
  return {name, [=]() -> ex {
            exvector operands;
            numeric p = start;
            for (int k = 0; k < count; ++k) operands.push_back(operand(p = prime_after(p)));
            return Operation(operands);
          }};
}

ex forked(const ex& e, int /*level*/) { return 2 * root(e + 1) + 3 * root(e + 2); }

}  // namespace

std::vector<hard_input> hard_inputs() {
  std::vector<hard_input> inputs{
      {"root of 600 surds", [] { return root(sum_of_surds(600)); }},
      {"inverse of 600 surds", [] { return 1 / sum_of_surds(600); }},
      {"inverse of 12 surds", [] { return 1 / sum_of_surds(12); }},
      {"square of 300 surds", [] { return root(expand(pow(sum_of_surds(300), 2))); }},
      {"cube of 9 surds", [] { return root(expand(pow(sum_of_surds(9), 3)), 3); }},
      iterated("10000 roots", 10000, "2", [](const ex& e, int) { return root(e + 1); }),
      iterated("10000 roots of a symbol", 10000, "p", [](const ex& e, int) { return root(e + 1); }),
      iterated("10000 cube roots", 10000, "2",
               [](const ex& e, int k) { return root(k - 3 * e, 3); }),
      iterated("10000 sines", 10000, "sqrt(8)",
               [](const ex& e, int) -> ex { return sin(e + root(12)); }),
      iterated("10000 logarithms", 10000, "sqrt(8)",
               [](const ex& e, int) -> ex { return log(e + root(12)); }),
      iterated("10000 moduli", 10000, "sqrt(8)",
               [](const ex& e, int) -> ex { return abs(e - parse("r") * root(12)); }),
      iterated("10000 fractions", 10000, "sqrt(2)",
               [](const ex& e, int) { return 1 / (e + parse("x")); }),
      iterated("40 shared levels", 40, "sqrt(8)", forked),
      iterated("40 shared levels of a complex number", 40, "sqrt(-8)", forked),
      iterated("40 shared levels of a symbol", 40, "x+sqrt(8)", forked),
      iterated("40 shared levels of a positive symbol", 40, "p+sqrt(8)", forked),
      iterated("40 shared levels of a float", 40, "0.5+sqrt(8)", forked),
      iterated("40 shared levels of sines", 40, "x+sqrt(8)",
               [](const ex& e, int) -> ex { return sin(e + 1) + cos(e + 2); }),
      iterated("40 shared levels of logarithms", 40, "sqrt(-8)",
               [](const ex& e, int) -> ex { return log(e + 1) + log(e + 2); }),
      {"modulus of 40 shared levels",
       [] { return abs(iterated("", 40, "sqrt(8)-sqrt(2)", forked).build()); }},
      {"odd root of a symbol and 40 shared levels",
       [] { return root(parse("r") + iterated("", 40, "2", forked).build(), 3); }},
      {"turn by 40 shared levels", [] { return pow(-1, iterated("", 40, "2", forked).build()); }},
      {"root of a cube of 40 shared levels",
       [] { return root(pow(iterated("", 40, "sqrt(-8)", forked).build(), 3)); }},
      over_primes<mul>("product of 30 sums", 30, 1, [](const ex& p) { return 1 + root(p); }),
      over_primes<mul>("product of 100 roots", 100, 1,
                       [](const ex& p) { return root(1 + root(p)); }),
      over_primes<add>("sum of 10000 roots", 10000, 1,
                       [](const ex& p) { return root(p + root(p)); }),
      over_primes<add>("sum of 10000 semiprime surds", 10000, 3000000000,
                       [](const ex& p) { return root(p * 2147483647); }),
      over_primes<add>("1000 logarithms of integers", 1000, 1,
                       [](const ex& p) -> ex { return root(2) * log(p + 1); }),
      over_primes<add>("1000 logarithms of surds", 1000, 1,
                       [](const ex& p) -> ex { return log(p + root(2)); }),
      over_primes<add>("1000 logarithms of letters", 1000, 1,
                       [](const ex& p) -> ex { return log(parse("p") + root(parse("q") + p)); }),
      over_primes<add>("1000 arctangents", 1000, 1,
                       [](const ex& p) -> ex { return atan(root(2) / p); }),
      over_primes<add>("1000 exponentials of fractions", 1000, 1,
                       [](const ex& p) -> ex { return exp(root(2) / (parse("x") + p)); }),
      iterated("1000 exponentials", 1000, "sqrt(2)*r",
               [](const ex& e, int) -> ex { return exp(-e) + exp(parse("r") / 2); }),
      over_primes<add>("sum of 300 fractions", 300, 1,
                       [](const ex& p) { return root(parse("p") + p) / (parse("q") + p); })};
  for (const char* text : formulas) inputs.push_back({text, [text] { return parse(text); }});
  return inputs;
}

}  // namespace bench
