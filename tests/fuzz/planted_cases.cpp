// What the families of planted cases share.
#include "fuzz/planted_cases.h"

namespace fuzz {

using namespace GiNaC;
using support::random_source;

namespace {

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

}  // namespace

void add_symbols(planted_case& c, random_source& random, call_domain where) {
  using enum call_domain;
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

void hide(planted_case& c, random_source& random, const ex& other) {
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

void plant_without_pole(planted_case& c, random_source& random,
                        void (*plant)(planted_case&, random_source&)) {
  for (;;) {
    try {
      return plant(c, random);
    } catch (const std::domain_error&) {
      // The draw has a pole, or is 0^0.
    } catch (const std::overflow_error&) {
      // It divides numbers by zero.
    }
  }
}

}  // namespace fuzz
