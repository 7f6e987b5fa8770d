// Symbolic and complex exponents over bases that vanish, and logarithms of such powers.
#include "fuzz/planted_cases.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

/// In a base u, exponents v and w, and a second base z. The first seven are identities.
constexpr law power_laws[] = {
    {"u^(v+w)", "u^v*u^w"},
    {"u^(v+1)", "u*u^v"},
    {"u^(v+1/2)+u^w", "sqrt(u)*u^v+u^w"},
    {"(2*u)^v", "2^v*u^v"},
    {"u^(2*v)-u^(2*w)", "(u^v-u^w)*(u^v+u^w)"},
    {"(1+u^v)^2", "1+2*u^v+u^(2*v)"},
    {"u^(v+w)+u^v", "u^v*(1+u^w)"},
    {"u^v", "u^w"},
    {"u^v+1", "z^w"},
    {"u^v+z", "u^w"},
    {"(u*z)^v", "u^v*z^v"},
    {"(u*z)^v+u^w", "z^v"},
    {"(u^v)^w", "u^(v*w)"},
    {"sqrt(u^(2*v))", "u^v"},
    {"sqrt(u^(2*v)+2*u^(v+w)+u^(2*w))", "u^v+u^w"},
    {"csgn(u^v+u^w)", "1"},
    {"abs(u^v-u^w)", "u^v-u^w"},
};
constexpr int power_identities = 7;

/// Each base vanishes at some of the points, and a and b suit the assumptions at all of them.
void add_border_domain(planted_case& c, random_source& random) {
  const int kind = random.between(0, 3);  // x and y are complex, real, or twice nonnegative.
  const auto make = [&](const char* name) {
    return kind == 1 ? ex(realsymbol(name)) : ex(symbol(name));
  };
  c.symbols = {make("x"), make("y"), make("a"), make("b")};
  const ex a = c.symbols.op(2);
  const bool small = random.one_in(2);
  if (kind >= 2) c.assumptions = {c.symbols.op(0) >= 0, c.symbols.op(1) >= 0};
  if (kind >= 1) {
    c.assumptions.append(c.symbols.op(3) > 1).append(small ? a > 0 : a > 1);
    if (small) c.assumptions.append(a < 1);
  }
  const auto part = [&] { return numeric(random.between(1, 1008), 1009); };
  for (int k = 0; k < 5; ++k) {
    const numeric turn = kind == 0 && k == 4 ? I : kind <= 1 && k == 3 ? -1 : 1;
    point at;
    at["x"] = k < 2 ? 0 : 3 * part() * turn;
    at["y"] = k == 0 || k == 2 ? 0 : 3 * part();
    at["a"] = part() + (small ? 0 : 1);
    at["b"] = 1 + 2 * part();
    c.points.push_back(at);
  }
}

void plant_powers(planted_case& c, random_source& random) {
  const ex x = c.symbols.op(0);
  const ex y = c.symbols.op(1);
  const ex a = c.symbols.op(2);
  const ex b = c.symbols.op(3);
  const auto base = [&] {
    return random.pick<ex>(
        {x, x, x, y, 3 * x, x * x, x * y, x + y, x * x + x, sqrt(x), abs(x - y) - x + y, sin(x)});
  };
  // Most have a positive real part, so that the power of zero has a value.
  const auto exponent = [&] {
    for (;;) {
      ex e =
          random.pick<ex>({a, a - 1, 1 - a, 2 * a, a + b, b - a, b - 1, a + I, 1 + I, b - 1 + I * a,
                           log(b), 2 * log(b), 1 / a - 1, a / 2 + 1, a * b, sqrt(ex(2)) - 1, -a});
      if (is_defined(pow(x, e), c.points[0]) || random.one_in(8)) return e;
    }
  };
  const int k = random.between(0, std::ssize(power_laws) - 1);
  parser read(symtab{{"u", base()}, {"z", base()}, {"v", exponent()}, {"w", exponent()}},
              /*strict_=*/true);
  c.left = read(power_laws[k].left);
  c.right = read(power_laws[k].right);
  c.is_identity = k < power_identities;
  const ex other = random.pick<ex>({1, y, abs(x - y) + x - y});
  hide(c, random, other);
  if (random.one_in(3)) c.input = c.left + other;
}

/// Every polynomial factor is positive at the points, so formal_logs must keep the value there.
void plant_formal_logarithms(planted_case& c, random_source& random) {
  const ex x = c.symbols.op(0);
  const ex y = c.symbols.op(1);
  const ex u = random.pick<ex>({x, -x, -2, 3, I, x - y, y - x, 1 + I * x, x * y, 1 + sqrt(x)});
  const ex v = random.pick<ex>({y, x, y / 2 + 1, I * y, y + I, y * log(x), sqrt(y), 2 * y});
  const ex raised = random.pick<ex>({pow(u, v), pow(u, v), exp(v), exp(u * v / 8), x * pow(u, v)});
  c.left = random.pick<ex>({log(raised), pow(raised, 1 / y), log(raised * raised)});
  c.right = v * log(u);
  c.input = c.left + random.pick<ex>({0, c.right, pow(u, v / 2)});
}

}  // namespace

planted_case make_power_case(std::uint64_t seed) {
  random_source random(seed);
  planted_case c;
  c.budget = 20000000;
  c.formal_logs = random.one_in(6);
  if (c.formal_logs) {
    c.symbols = {symbol("x"), symbol("y")};
    c.points = {{{"x", 14}, {"y", 6}}, {{"x", numeric(47, 3)}, {"y", numeric(23, 4)}}};
  } else {
    add_border_domain(c, random);
  }
  plant_without_pole(c, random, c.formal_logs ? plant_formal_logarithms : plant_powers);
  return c;
}

}  // namespace fuzz
