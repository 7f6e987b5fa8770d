// Draws a domain, a law and its arguments, and hides the law in an expression.
#include "fuzz/calls.h"

#include "support/random.h"

namespace fuzz {

using namespace GiNaC;
using support::random_source;

namespace {

/// Two formulas in u and v.
struct law {
  const char* left;
  const char* right;
};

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

enum class call_domain { constant, complex, real, positive, negative, above_one, unit_interval };

numeric coordinate(random_source& random, call_domain where, int ordinal) {
  const numeric part(random.between(1, 1008), 1009);
  const numeric size = ordinal % 2 == 0 ? part : 1 + 3 * part;
  const int sign = random.nonzero(1);
  switch (where) {
    case call_domain::complex:
      if (ordinal >= 6) return size * sign + I * numeric(random.nonzero(4000), 1013);
      return size * sign * (ordinal < 4 ? numeric(1) : I);
    case call_domain::positive:
      return size;
    case call_domain::negative:
      return -size;
    case call_domain::above_one:
      return 1 + size;
    case call_domain::unit_interval:
      return part * sign;
    default:
      return size * sign;
  }
}

void add_domain(planted_case& c, random_source& random) {
  using enum call_domain;
  const call_domain where = random.pick(
      {constant, constant, complex, complex, real, positive, negative, above_one, unit_interval});
  c.points.resize(where == constant ? 1 : where == complex ? 8 : 4);
  if (where == constant) return;
  for (const char* name : {"x", "y"}) {
    const ex x = where == real ? ex(realsymbol(name)) : ex(symbol(name));
    c.symbols.append(x);
    if (where == positive) c.assumptions.append(x > 0);
    if (where == negative) c.assumptions.append(x < 0);
    if (where == above_one) c.assumptions.append(x > 1);
    if (where == unit_interval) c.assumptions.append(x > -1).append(x < 1);
    for (int k = 0; k < std::ssize(c.points); ++k) c.points[k][name] = coordinate(random, where, k);
  }
}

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
  const ex other = argument(random, c.symbols);
  const ex surd = sqrt(ex(2));
  switch (random.between(0, 5)) {
    case 0:
      c.input = c.left + c.right;
      break;
    case 1:
      c.input = surd * c.left - c.right * surd + other;
      break;
    case 2:
      c.input = (c.left + other) / (c.right + other) * surd;
      break;
    case 3:
      c.input = sqrt(c.left * c.right + 1 - pow(c.left, 2)) * exp(other);
      break;
    case 4:
      c.input = exp(c.left / 2) * surd + other * exp(c.right);
      break;
    default:
      c.input = c.left - c.right;
  }
}

}  // namespace

planted_case make_planted_case(std::uint64_t seed) {
  random_source random(seed);
  planted_case c;
  add_domain(c, random);
  for (;;) {
    try {
      plant(c, random);
      return c;
    } catch (const std::domain_error&) {
      // The draw has a pole, or is 0^0.
    } catch (const std::overflow_error&) {
      // It divides numbers by zero.
    }
  }
}

}  // namespace fuzz
