// Expanded squares and products in nine to twelve variables, where FLINT packs exponents in more
// than one word.
#include "fuzz/planted_cases.h"

namespace fuzz {

using namespace GiNaC;
using support::random_source;

namespace {

/// In point 0 the first symbol dominates, and in point 1 the second.
void add_many_symbols(planted_case& c, random_source& random) {
  const int kind = random.between(0, 3);  // They are complex, real, or twice positive.
  c.all_positive = kind >= 2;
  c.points.resize(3);
  const int count = random.pick({9, 10, 11, 12, 12, 12});
  const int first = random.between(0, count - 1);
  for (int i = 0; i < count; ++i) {
    const std::string name(1, static_cast<char>('a' + (first + i) % count));
    c.symbols.append(kind == 1 ? ex(realsymbol(name)) : ex(symbol(name)));
    for (int k = 0; k < 3; ++k) {
      numeric value(random.between(500, 1008), k == 2 || k == i ? 1009 : 1000003);
      if (kind < 2) value *= random.nonzero(1);
      c.points[k][name] = kind == 0 && k == 2 && i % 2 == 0 ? value * (1 + I) : value;
    }
  }
}

void plant_polynomials(planted_case& c, random_source& random) {
  const ex first = c.symbols.op(0);
  const ex second = c.symbols.op(1);
  const ex last = c.symbols.op(c.symbols.nops() - 1);
  const bool mixed = random.one_in(4);
  // The flaw spoils the square, and outweighs it only near the first axis, where few points fall.
  ex p = first + random.pick({0, 1, 1});
  for (std::size_t i = 1; i + 1 < c.symbols.nops(); ++i) {
    p += c.symbols.op(i) * (mixed ? random.nonzero(2) : 8);
  }
  const ex flaw = random.pick<ex>({9 * first, 16 * first, 8 * first, 9 * first * first});
  const ex q = random.pick<ex>({last + 1, last + 1, last + 2, last + second, last - second});
  const ex square = expand(p * p);
  c.is_identity = false;
  switch (random.pick({0, 0, 0, 1, 2, 3, 4, 5})) {
    case 0:
      c.left = expand((square - flaw) * q);
      c.right = p * p * q;
      break;
    case 1:
      c.left = sqrt(expand(square * q));
      c.right = p * sqrt(q);
      break;
    case 2:
      c.left = sqrt(expand((square - flaw) * q));
      c.right = sqrt(square - flaw) * sqrt(q);
      break;
    case 3:
      c.left = sqrt(square - random.pick<ex>({0, flaw}));
      c.right = p;
      break;
    case 4:
      c.left = expand(p * q) / sqrt(p);
      c.right = q * sqrt(p);
      c.is_identity = true;
      break;
    default:
      c.left = sqrt(expand(pow(p + sqrt(last), 2)));
      c.right = p + sqrt(last);
  }
  c.input = random.one_in(4) ? c.left - c.right : c.left;
}

}  // namespace

planted_case make_many_variable_case(std::uint64_t seed) {
  random_source random(seed);
  planted_case c;
  c.budget = 20000000;
  add_many_symbols(c, random);
  plant_without_pole(c, random, plant_polynomials);
  return c;
}

}  // namespace fuzz
