// Chain rules over unknown functions, beside calls that differ only by a derivative's parameters.
#include "fuzz/planted_cases.h"
#include "support/unknown_functions.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

ex composition(int shape, const ex& u, const ex& v) {
  const ex f = unknown_f(u);
  const ex g = unknown_g(u, v);
  const ex shapes[] = {f,     sqrt(f),     g,          sqrt(g),         unknown_f(g),
                       f * f, f * sqrt(g), exp(f / 2), sqrt(1 + f * f), g + unknown_g(v, u)};
  return shapes[shape];
}

/// A call of f or g with up to two derivatives.
ex derivative_at(random_source& random, bool of_g, const ex& u, const ex& v) {
  ex call = of_g ? unknown_g(u, v) : unknown_f(u);
  paramset by;
  for (int order = random.between(0, 2); order > 0; --order) by.insert(of_g && random.one_in(2));
  if (by.empty()) return call;
  return fderivative(ex_to<function>(call).get_serial(), by, exvector(call.begin(), call.end()));
}

void plant_derivatives(planted_case& c, random_source& random) {
  const ex x = c.symbols.op(0);
  const ex y = c.symbols.op(1);
  const auto inner = [&] {
    return random.pick<ex>({x, exp(x), exp(x), x * y, sqrt(x), log(x), sin(x), exp(x + y), x + y});
  };
  const ex u = inner();
  const ex v = inner();
  const ex disguised =
      u + random.pick<ex>({0, pow(sin(y), 2) + pow(cos(y), 2) - 1, log(ex(4)) - 2 * log(ex(2))});
  c.is_identity = false;
  if (random.one_in(3)) {
    const bool of_g = random.one_in(2);
    c.left = derivative_at(random, of_g, u, v);
    c.right = derivative_at(random, of_g, disguised, v);
  } else {
    const int shape = random.between(0, 9);
    const ex other = composition(shape, disguised, v);
    const int order = random.one_in(8) ? 2 : 1;
    c.left = composition(shape, u, v).diff(ex_to<symbol>(x), order);
    c.is_identity = random.one_in(3);
    c.right = c.is_identity ? other.diff(ex_to<symbol>(x), order)
                            : other.diff(ex_to<symbol>(y), random.between(0, 1));
  }
  hide(c, random, random.pick<ex>({x, unknown_f(u), unknown_g(u, v)}));
  if (random.one_in(4)) c.input = c.left;
}

}  // namespace

planted_case make_derivative_case(std::uint64_t seed) {
  random_source random(seed);
  planted_case c;
  add_symbols(c, random,
              random.pick({call_domain::complex, call_domain::real, call_domain::positive}));
  c.points = {c.points[0], c.points[1], c.points.back()};
  // Farther out, exp(f(exp(x+y))) cancels by more digits than the evaluator has.
  for (point& at : c.points) {
    for (auto& [name, value] : at) value /= 4;
  }
  c.budget = 20000000;
  plant_without_pole(c, random, plant_derivatives);
  return c;
}

}  // namespace fuzz
