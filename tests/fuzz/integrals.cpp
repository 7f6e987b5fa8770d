// Integrands that simplify only if the bound variable takes an assumption or a formal sign.
#include "fuzz/planted_cases.h"

namespace fuzz {

using namespace GiNaC;
using support::random_source;

namespace {

/// In the bound variable t, and u. The first four are identities.
constexpr law integrands[] = {
    {"sqrt(3+2*sqrt(2))*t^2", "(1+sqrt(2))*t^2"},
    {"sqrt(8*t+8*u)", "2*sqrt(2)*sqrt(t+u)"},
    {"abs(t)*(sqrt(2)-1)", "abs(t)/(sqrt(2)+1)"},
    {"sqrt(4*t^2)*u", "2*u*sqrt(t^2)"},
    {"sqrt(t^2)", "t"},
    {"sqrt(t^2)", "abs(t)"},
    {"sqrt(2)*abs(t)", "sqrt(2)*t"},
    {"sqrt(t^2-2*t+1)", "t-1"},
    {"sqrt(t^2-2*t+1)", "1-t"},
    {"sqrt(t^2*u^2)", "t*u"},
    {"sqrt((t-u)^2)", "abs(t-u)"},
    {"(t^3)^(1/3)", "t"},
    {"sqrt(t^2-1)", "sqrt(t-1)*sqrt(t+1)"},
    {"sqrt(t^3)", "t*sqrt(t)"},
    {"sqrt(t+2*sqrt(t)+1)", "1+sqrt(t)"},
    {"csgn(t)*sqrt(8)", "2*sqrt(2)"},
    {"log(t^2)*sqrt(2)", "sqrt(8)*log(t)"},
    {"sqrt(exp(2*t*u))", "exp(t*u)"},
    {"sqrt(1-sin(3*t)^2)", "cos(3*t)"},
};
constexpr int integrand_identities = 4;

void plant_integrals(planted_case& c, random_source& random) {
  const ex x = c.symbols.op(0);
  const ex y = c.symbols.op(1);
  // x is free in the limits and outside, and has the assumptions.
  const ex t = random.one_in(2) ? x : ex(symbol("t"));
  const auto [from, to] = random.pick<std::pair<ex, ex>>(
      {{-1, 1}, {-1, 2}, {0, 1}, {-3, -1}, {-y, y}, {0, x}, {-x, 2}, {x, x + y}, {-1, 2 * I}});
  const int k = random.between(0, std::ssize(integrands) - 1);
  parser read(symtab{{"t", t}, {"u", random.pick<ex>({y, x, 2, y - 1})}}, /*strict_=*/true);
  const ex left = read(integrands[k].left);
  const ex right = read(integrands[k].right);
  c.left = integral(t, from, to, left);
  c.right = integral(t, from, to, right);
  c.is_identity = k < integrand_identities;
  if (random.one_in(6)) {
    // The same integrand over other limits.
    c.right = integral(t, from, to + 1, left);
    c.is_identity = false;
  } else if (random.one_in(8)) {
    c.left = integral(y, -2, 1, c.left);
    c.right = integral(y, -2, 1, c.right);
  }
  // GiNaC gets abs(exp(tan(x))) wrong, once the factors that hide it have cancelled.
  const ex surd = sqrt(ex(2));
  const ex fragile = abs(exp(tan(x)) * (1 + surd) * (surd - 1)).hold();
  const ex other = random.pick<ex>({x, left.subs(t == x), abs(x) * surd, fragile});
  hide(c, random, other);
  if (random.one_in(3)) c.input = c.left * random.pick<ex>({1, other});
}

}  // namespace

planted_case make_integral_case(std::uint64_t seed) {
  using enum call_domain;
  random_source random(seed);
  planted_case c;
  const call_domain where = random.pick({complex, real, positive, positive, negative, above_one});
  add_symbols(c, random, where);
  c.points = {c.points[1], c.points.back()};
  c.all_positive = where == positive && random.one_in(2);
  if (c.all_positive) c.assumptions = {};
  c.budget = 20000000;
  c.demands_proof = false;
  plant_without_pole(c, random, plant_integrals);
  return c;
}

}  // namespace fuzz
