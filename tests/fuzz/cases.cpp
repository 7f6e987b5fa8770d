#include "fuzz/cases.h"

#include "fuzz/trees.h"
#include "support/random.h"
#include "support/shape.h"

namespace fuzz {

using namespace GiNaC;
using support::random_source;

namespace {

enum class domain { complex, real, positive, above_one, negative, interval, ordered };

/// In (0, 1), with a denominator that keeps it away from the zeros of small polynomials.
numeric fraction(random_source& random) { return numeric(random.between(1, 10006), 10007); }

numeric positive_number(random_source& random) {
  const numeric part = fraction(random);
  return part * random.pick({1, 3, 3, 20});
}

numeric real_number(random_source& random) {
  const numeric size = positive_number(random);
  return size * random.nonzero(1);
}

/// The first points of a complex domain are real, since that is where the branch cuts lie.
numeric coordinate(random_source& random, domain where, int ordinal) {
  switch (where) {
    case domain::complex: {
      const numeric real_part = real_number(random);
      return ordinal < 2 ? real_part : real_part + I * real_number(random);
    }
    case domain::real:
      return real_number(random);
    case domain::above_one:
      return 1 + positive_number(random);
    case domain::negative:
      return -positive_number(random);
    case domain::interval:
      return 3 * fraction(random) - 1;
    default:
      return positive_number(random);
  }
}

void add_symbol(test_case& c, const std::string& name, domain where) {
  const ex x = where == domain::real       ? ex(realsymbol(name))
               : where == domain::positive ? ex(possymbol(name))
                                           : ex(symbol(name));
  c.symbols.append(x);
  if (where == domain::above_one) c.assumptions.append(x > 1);
  if (where == domain::negative) c.assumptions.append(x < 0);
  if (where == domain::interval) c.assumptions.append(x > -1).append(x < 2);
  if (where == domain::ordered) c.assumptions.append(x > 0);
}

void add_domain(test_case& c, random_source& random, bool complex, const symbol_names& names) {
  const domain where =
      random.pick({domain::complex, domain::complex, domain::real, domain::positive,
                   domain::above_one, domain::negative, domain::interval, domain::ordered});
  add_symbol(c, names.first, where);
  if (where == domain::ordered || random.one_in(4)) add_symbol(c, names.second, where);
  if (where == domain::ordered) c.assumptions.append(c.symbols.op(0) > c.symbols.op(1));
  for (int ordinal = 0; ordinal < 4; ++ordinal) {
    const numeric x = coordinate(random, where, ordinal);
    const numeric y = coordinate(random, where, ordinal);
    c.points.push_back({{names.first, where == domain::ordered ? x + y : x}, {names.second, y}});
  }
  // Far out, each real factor has the sign of its leading term.
  if (!complex && where != domain::negative && where != domain::interval) {
    c.formal_point = {{names.first, numeric(10).power(40) + 7}, {names.second, 1000003}};
  }
}

/// A bound on the degree of the field that e lies in, which is what decides the time it takes.
double degree_of(const ex& e) {
  double degree = 1;
  for (const auto& [radicand, index] : support::indices_of(e)) degree *= static_cast<double>(index);
  return degree;
}

ex draw_input(random_source& random, std::uint64_t seed, const lst& symbols, ingredients allowed,
              double largest_degree) {
  for (;;) {
    // A draw may be abandoned halfway, so it has a source of its own.
    random_source draw(seed * 1000003 + random.between(0, 1 << 30));
    const auto tree = random_tree(draw, symbols, allowed);
    if (tree && degree_of(*tree) <= largest_degree) return *tree;
  }
}

}  // namespace

test_case make_case(std::uint64_t seed, const symbol_names& names) {
  random_source random(seed);
  test_case c;
  const bool symbolic = random.one_in(3);
  const bool complex = random.one_in(symbolic ? 6 : 3);
  if (symbolic) {
    add_domain(c, random, complex, names);
  } else {
    c.points.emplace_back();
    c.formal_point.emplace();
  }
  const bool inner_calls = random.one_in(10);
  // No point is known at which every polynomial in some calls has the sign of its leading term.
  if (symbolic && inner_calls) c.formal_point.reset();
  c.squarefree = random.one_in(4);
  c.rationalized = random.one_in(3);
  c.combined = random.one_in(4);
  const double largest_degree = random.one_in(100)  ? 1e6
                                : random.one_in(10) ? 64
                                : symbolic          ? 8
                                                    : 16;
  c.input = draw_input(random, seed, c.symbols, {complex, inner_calls}, largest_degree);
  return c;
}

ex another_input(const test_case& c, std::uint64_t seed) {
  random_source random(~seed);
  return draw_input(random, seed, c.symbols, {}, 8);
}

bool has_float(const ex& e) {
  return support::any_part(
      e, [](const ex& part) { return is_a<numeric>(part) && !part.info(info_flags::crational); });
}

}  // namespace fuzz
