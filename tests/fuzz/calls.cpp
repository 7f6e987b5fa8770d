// Draws a domain, a law and its arguments, and hides the law in an expression.
#include "fuzz/planted_cases.h"

namespace fuzz {

using namespace GiNaC;
using support::random_source;

namespace {

/// In u and v.
constexpr law identities[] = {
    {"exp(u+v)", "exp(u)*exp(v)"},
    {"exp(u)-1", "(exp(u/2)+1)*(exp(u/2)-1)"},
    {"exp(u+I*Pi/3)", "exp(u)*(1+I*sqrt(3))/2"},
    {"exp(v*log(u))", "u^v"},
    {"exp(log(u)/2)", "sqrt(u)"},
    {"u^(2*v+1)", "u*(u^v)^2"},
    {"u^(v-1/2)", "u^v/sqrt(u)"},
    {"12^u", "2^(2*u)*3^u"},
    {"(3+2*sqrt(2))^u", "(sqrt(2)-1)^(-2*u)"},
    {"log(6*u)", "log(2*u)+log(3)"},
    {"log((1+sqrt(2))*u)", "log(u)+asinh(1)"},
    {"exp(I*u)", "cos(u)+I*sin(u)"},
    {"sin(u+v)", "sin(u)*cos(v)+cos(u)*sin(v)"},
    {"1-cos(u)", "2*sin(u/2)^2"},
    {"1+tan(u)^2", "1/cos(u)^2"},
    {"cos(u-Pi/4)", "(sin(u)+cos(u))/sqrt(2)"},
    {"1+sinh(u)^2", "cosh(u)^2"},
    {"tanh(u)", "1-2/(exp(2*u)+1)"},
    {"sinh(I*u)", "I*sin(u)"},
    {"asin(u)", "Pi/2-acos(u)"},
    {"asin(u)", "-I*asinh(I*u)"},
    {"asinh(u)", "log(u+sqrt(u^2+1))"},
    {"acosh(u)", "log(u+sqrt(u-1)*sqrt(u+1))"},
    {"atanh(u)", "(log(1+u)-log(1-u))/2"},
    {"atan(u)", "-atan(-u)"},
    {"sin(2*atan(u))", "2*u/(1+u^2)"},
    {"cos(3*acos(u))", "4*u^3-3*u"},
};

constexpr law traps[] = {
    {"log(u*v)", "log(u)+log(v)"},
    {"log(u^2*v)", "2*log(u)+log(v)"},
    {"log(v/u)", "log(v)-log(u)"},
    {"log(-u)", "log(u)+I*Pi"},
    {"log(u^2-1)", "log(u-1)+log(u+1)"},
    {"log(1+u^3)", "log(1+u)+log(1-u+u^2)"},
    {"log(1-u^2)", "log(1-u)+log(1+u)"},
    {"log(sqrt(u)*v)", "log(u)/2+log(v)"},
    {"log(sqrt(u)+1)+log(sqrt(u)-1)", "log(u-1)"},
    {"log((u+I)^3)", "3*log(u+I)"},
    {"log(exp(u))", "u"},
    {"log(exp(I*u))", "I*u"},
    {"log(u^v)", "v*log(u)"},
    {"exp(log(u^2)/2)", "u"},
    {"(u^v)^(v+1)", "u^(v^2+v)"},
    {"(u*v)^(v/2)", "u^(v/2)*v^(v/2)"},
    {"exp(u)^v", "exp(u*v)"},
    {"sqrt(exp(2*u))", "exp(u)"},
    {"sqrt(u^(2*v))", "u^v"},
    {"sqrt(exp(u)-2+exp(-u))", "2*sinh(u/2)"},
    {"sqrt(1-sin(u)^2)", "cos(u)"},
    {"sqrt(1+sinh(u)^2)", "cosh(u)"},
    {"sqrt(2+2*cos(u))", "2*cos(u/2)"},
    {"atan(u)+atan(v)", "atan((u+v)/(1-u*v))"},
    {"atan(u)+atan(1/u)", "Pi/2"},
    {"atanh(u)", "log((1+u)/(1-u))/2"},
    {"asin(u)", "atan(u/sqrt(1-u^2))"},
    {"2*acos(u)", "acos(2*u^2-1)"},
    {"acosh(u)", "I*acos(u)"},
    {"acosh(u)", "log(u+sqrt(u^2-1))"},
    {"atan2(v,u)", "atan(v/u)"},
    {"atan(tan(u))", "u"},
    {"asin(sin(u))", "u"},
    {"asinh(sinh(u))", "u"},
    {"acosh(cosh(u))", "u"},
    {"cos(atan(u)/2)", "sqrt((1+1/sqrt(1+u^2))/2)"},
};

ex rational(random_source& random) {
  const int numerator = random.nonzero(4);
  return numeric(numerator, random.between(1, 3));
}

ex argument(random_source& random, const lst& symbols) {
  const ex q = rational(random);
  const ex r = rational(random);
  const ex surd = sqrt(ex(random.pick({2, 3, 5})));
  if (symbols.nops() == 0) {
    return random.pick<ex>({q, q * surd, r + q * surd, I * q, r + I * q, q * Pi / 4, surd - 2});
  }
  const ex x = symbols.op(random.between(0, 1));
  const ex y = symbols.op(random.between(0, 1));
  return random.pick<ex>({x, x, x, q * x, x + q, x * y, x + q * y, q / x, x * x + r, surd * x,
                          I * x, sqrt(x), exp(x / 2), log(x), sin(x)});
}

bool is_reciprocal(const ex& u) { return !is_a<numeric>(u.denom()); }

void plant(planted_case& c, random_source& random) {
  c.is_identity = random.one_in(2);
  const law& chosen = c.is_identity ? identities[random.between(0, std::ssize(identities) - 1)]
                                    : traps[random.between(0, std::ssize(traps) - 1)];
  const ex u = argument(random, c.symbols);
  // GiNaC builds (1/x)^c as x^-c, which differs on the cut.
  const std::string right = chosen.right;
  if (is_reciprocal(u) && (right.ends_with("sqrt(u)") || right == "u^v")) c.is_identity = false;
  parser read(symtab{{"u", u}, {"v", argument(random, c.symbols)}}, /*strict_=*/true);
  c.left = read(chosen.left);
  c.right = read(chosen.right);
  hide(c, random, argument(random, c.symbols));
}

}  // namespace

planted_case make_call_case(std::uint64_t seed) {
  using enum call_domain;
  random_source random(seed);
  planted_case c;
  c.budget = 200000000;  // Enough to prove every planted identity.
  add_symbols(c, random,
              random.pick({constant, constant, complex, complex, real, positive, negative,
                           above_one, unit_interval}));
  plant_without_pole(c, random, plant);
  return c;
}

}  // namespace fuzz
